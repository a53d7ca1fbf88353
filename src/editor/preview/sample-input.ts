// The line under the preview, in which a payload can be tried. What is typed there is no part of the flow.
import { isUnset } from "../../input/fields";
import { element, withAttributes } from "../dom";
import type { Form } from "../form";
import { textButton } from "../rows/extras";
import { fromTyped, t } from "../texts";
import type { Sampler } from "./samples";

export function sampleLine(): HTMLElement {
  return element(
    "div",
    "oled-inputs oled-sample-line",
    withAttributes(element("label", "", t("preview.sample")), { for: "oled-sample" }),
    withAttributes(element("input"), { type: "text", id: "oled-sample", autocomplete: "off" }),
    textButton("red-ui-button-small oled-keep-sample", "thumb-tack", "preview.keep")(),
  );
}

export class SampleInput {
  private readonly input: HTMLInputElement;

  /** A button moves what was typed into `fixedField`, while that is empty. */
  constructor(form: Form, { fixedField, hidesSampleInput }: Sampler) {
    const input = (this.input = form.find("#oled-sample") as HTMLInputElement);
    const keep = form.find(".oled-keep-sample");
    form.find(".oled-sample-line").hidden = hidesSampleInput === true;
    form.watch((settings) => (keep.hidden = !fixedField || !input.value || !isUnset(settings[fixedField])));
    if (!fixedField) return;
    keep.addEventListener("click", () => {
      form.set({ [fixedField]: input.value });
      input.value = "";
      form.input(fixedField).focus();
    });
  }

  /** Not set while the input is empty. */
  get typed(): { payload: unknown } | undefined {
    const { value } = this.input;
    return value === "" ? undefined : { payload: fromTyped(value) };
  }

  /** Says in grey what the preview uses while nothing is typed. */
  showSource(lastPayload: string | undefined): void {
    this.input.placeholder =
      lastPayload === undefined ? t("preview.madeUp") : t("preview.last", { payload: lastPayload });
  }
}
