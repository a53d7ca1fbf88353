import { flowNode } from "../editor/flow-node";
import { tryRead } from "../editor/settings";
import { t, textOf } from "../editor/texts";
import { contrastFields } from "./config";

RED.nodes.registerType(
  "oled-contrast",
  flowNode({
    name: "contrast",
    fields: contrastFields,
    describe({ contrast }) {
      const meaning = tryRead(contrastFields.contrast, contrast);
      const level = typeof meaning === "string" ? meaning : textOf(contrast);
      return level && t("contrast.label", { level });
    },
  }),
);
