import { flowNode } from "../../src/editor/flow-node";
import { tryRead } from "../../src/editor/settings";
import { t } from "../../src/editor/texts";
import { controlFields } from "./config";

RED.nodes.registerType(
  "oled-control",
  flowNode({
    name: "control",
    fields: controlFields,
    rows: [{ icon: "sliders", inputs: ["action"] }],
    describe: ({ action }) => t(`control.label.${tryRead(controlFields.action, action) ?? "payload"}`),
  }),
);
