import { element, withAttributes } from "../dom";
import type { Form } from "../form";
import type { Row } from "../rows/build";
import { t } from "../texts";
import { type Sampler, typedPayloads } from "./samples";

const TYPES: Partial<Record<string, string>> = { string: "str", number: "num", boolean: "bool" };

export const SAMPLE_ROW: Row = {
  icon: "eye",
  title: "preview.sample",
  inputs: [
    (): HTMLElement => withAttributes(element("input"), { type: "text", id: "oled-sample" }),
    (): HTMLElement => element("span", "oled-aside", t("preview.sampleUse")),
  ],
};

/** The payload of the preview. It follows the node's settings until the user types one. */
export function addSampleInput(form: Form, sampler: Sampler): void {
  const input = $(form.root).find("#oled-sample");
  if (input.length === 0) return;
  const { id } = form.node;
  input.typedInput({ types: ["str", "num", "bool", "json"] });
  // Node-RED hides the labelled input behind controls of its own, which have no names.
  const row = input.closest(".form-row");
  row
    .find(".red-ui-typedInput-input, .red-ui-typedInput-option-trigger")
    .attr("aria-label", t("preview.sample"));
  row.find(".red-ui-typedInput-type-select").attr("aria-label", t("preview.sampleType"));
  const stateOf = (): string => `${input.typedInput("type")} ${input.typedInput("value")}`;

  let isFilling = false;
  let shown = "";
  let shownPayload: string | undefined;
  const show = (payload: unknown = ""): void => {
    if (JSON.stringify(payload) === shownPayload) return;
    shownPayload = JSON.stringify(payload);
    isFilling = true;
    input.typedInput("type", TYPES[typeof payload] ?? "json");
    input.typedInput("value", typeof payload === "string" ? payload : shownPayload);
    isFilling = false;
    shown = stateOf();
  };
  const take = (): void => {
    if (isFilling || stateOf() === shown) return;
    shown = stateOf();
    typedPayloads.set(id, parse(input.typedInput("type"), input.typedInput("value")));
  };

  show(typedPayloads.get(id) ?? sampler.sample(form.values).payload);
  row.on("input change", take);
  form.watch((settings) => {
    if (!typedPayloads.has(id)) show(sampler.sample(settings).payload);
  });
}

/** What is not valid JSON yet counts as text. */
function parse(type: string, value: string): unknown {
  try {
    return type === "str" ? value : JSON.parse(value);
  } catch {
    return value;
  }
}
