import { flowNode } from "../../src/editor/flow-node";
import { tryRead } from "../../src/editor/settings";
import { t, textOf } from "../../src/editor/texts";
import { contrastFields } from "./config";

RED.nodes.registerType(
  "oled-contrast",
  flowNode({
    name: "contrast",
    fields: contrastFields,
    rows: [
      {
        icon: "adjust",
        inputs: [{ field: "contrast", suggestions: ["normal", "dim", "night", "50%", "255"] }],
      },
      { icon: "clock-o", inputs: ["fadeMs"] },
    ],
    describe({ contrast }) {
      const meaning = tryRead(contrastFields.contrast, contrast);
      const level = typeof meaning === "string" ? meaning : textOf(contrast);
      return level && t("contrast.label", { level });
    },
  }),
);
