import { element } from "../../../src/editor/dom";
import { flowNode } from "../../../src/editor/flow-node";
import type { Form } from "../../../src/editor/form";
import { jsonInput, note } from "../../../src/editor/rows/extras";
import { fieldProblems, type Problems, tryRead } from "../../../src/editor/settings";
import { DISPLAY_TYPE } from "../../../src/editor/workspace";
import { checkEncoderApart } from "../../../src/keys/fields";
import type { Settings } from "../../../src/node-red/routes/api";
import { buttonsFields } from "../config";
import { ButtonList } from "./button-list";

const listFrame = (): HTMLElement => element("div", "oled-button-frame", jsonInput("buttons"));

function findProblems(settings: Settings): Problems {
  const problems = fieldProblems(buttonsFields, settings);
  const buttons = tryRead(buttonsFields.buttons, settings.buttons) ?? [];
  try {
    checkEncoderApart(buttons, tryRead(buttonsFields.encoderPins, settings.encoderPins));
  } catch (error) {
    problems.set("encoderPins", error);
  }
  return problems;
}

function prepare(form: Form): void {
  const list = new ButtonList(form.node.buttons, (buttons) => form.set({ buttons }));
  form.find(".oled-button-frame").append(list.root);
}

const definition = flowNode({
  name: "buttons",
  fields: buttonsFields,
  rows: [
    {
      icon: "dot-circle-o",
      title: "buttons.fields.buttons.label",
      inputs: [listFrame],
      below: [note("buttons.note")],
    },
    { icon: "repeat", inputs: ["encoderPins", "encoderSteps"] },
    {
      title: "buttons.more",
      parts: [
        { icon: "bolt", inputs: ["pull"] },
        { icon: "microchip", inputs: ["gpioChip"] },
        { icon: "clock-o", inputs: ["debounceMs", "longMs"] },
      ],
    },
  ],
  describe: () => undefined,
  findProblems,
  prepare,
});

RED.nodes.registerType("oled-buttons", {
  ...definition,
  inputs: 0,
  defaults: { ...definition.defaults, display: { value: "", type: DISPLAY_TYPE, required: false } },
});
