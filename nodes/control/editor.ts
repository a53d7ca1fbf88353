import { flowNode } from "../editor/flow-node";
import { tryRead } from "../editor/settings";
import { t } from "../editor/texts";
import { controlFields } from "./config";

RED.nodes.registerType(
  "oled-control",
  flowNode({
    name: "control",
    fields: controlFields,
    describe: ({ action }) => t(`control.label.${tryRead(controlFields.action, action) ?? "payload"}`),
  }),
);
