import { flowNode } from "../editor/flow-node";
import { tryRead } from "../editor/settings";
import { t } from "../editor/texts";
import { sleepFields } from "./config";

RED.nodes.registerType(
  "oled-sleep",
  flowNode({
    name: "sleep",
    fields: sleepFields,
    describe: ({ action }) => t(`sleep.label.${tryRead(sleepFields.action, action) ?? "payload"}`),
  }),
);
