import { flowNode } from "../../src/editor/flow-node";
import { tryRead } from "../../src/editor/settings";
import { t } from "../../src/editor/texts";
import { sleepFields } from "./config";

RED.nodes.registerType(
  "oled-sleep",
  flowNode({
    name: "sleep",
    fields: sleepFields,
    rows: [{ icon: "power-off", inputs: ["action"] }],
    describe: ({ action }) => t(`sleep.label.${tryRead(sleepFields.action, action) ?? "payload"}`),
  }),
);
