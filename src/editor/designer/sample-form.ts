// Takes a pasted message, to design with before a real one has come.
import { messageOf } from "../../input/errors";
import { button, element, icon, namedInput, say, statusLine, withAttributes, withTitle } from "../dom";
import { t } from "../texts";
import type { Design } from "./design";
import { readSample } from "./sample";

export class SampleForm {
  readonly opener = button(
    "red-ui-button",
    () => this.toggle(),
    icon("clipboard"),
    " ",
    t("designer.sample.open"),
  );
  readonly root: HTMLElement;
  private readonly pasted = withAttributes(element("textarea"), {
    "aria-label": t("designer.sample.message"),
    placeholder: t("designer.sample.example"),
    spellcheck: "false",
  });
  private readonly topic = withAttributes(namedInput(t("designer.sample.topic")), { spellcheck: "false" });
  private readonly note = statusLine();
  private readonly form: HTMLElement;
  private wasNeeded = false;

  constructor(private readonly design: Design) {
    const use = button("red-ui-button", () => this.use(), t("designer.sample.use"));
    this.form = element(
      "div",
      "oled-sample-form",
      this.pasted,
      element("div", "", this.topic, use),
      this.note,
    );
    const inUse = element("div", "oled-chips");
    this.root = element("div", "", this.form, inUse);
    this.setOpen(false);

    let shown: unknown;
    design.watch(() => {
      const { samples } = design.view;
      if (samples !== shown) inUse.replaceChildren(...samples.map(({ topic }) => this.removeButton(topic)));
      shown = samples;
    });
  }

  /** It opens by itself while there are no messages, and closes at the first unless it is being filled in. */
  setNeeded(isNeeded: boolean): void {
    if (isNeeded !== this.wasNeeded) this.setOpen(isNeeded || this.pasted.value !== "");
    this.wasNeeded = isNeeded;
  }

  private setOpen(isOpen: boolean): void {
    this.form.hidden = !isOpen;
    this.opener.setAttribute("aria-expanded", String(isOpen));
  }

  private toggle(): void {
    this.setOpen(this.wasNeeded || this.form.hidden !== false);
    this.pasted.focus();
  }

  private use(): void {
    let problem = this.pasted.value.trim() === "" ? t("designer.sample.empty") : "";
    try {
      if (!problem) this.keep();
    } catch (error) {
      problem = t("designer.sample.broken", { reason: messageOf(error) });
    }
    say(this.note, problem, true);
    this.pasted.setAttribute("aria-invalid", String(problem !== ""));
  }

  private keep(): void {
    const sample = readSample(this.pasted.value, this.topic.value.trim());
    const others = this.design.view.samples.filter(({ topic }) => topic !== sample.topic);
    this.design.show({ samples: [...others, sample] });
    this.pasted.value = this.topic.value = "";
    this.setOpen(false);
    this.opener.focus();
  }

  private removeButton(topic: string): HTMLElement {
    const remove = (): void => {
      this.design.show({ samples: this.design.view.samples.filter((sample) => sample.topic !== topic) });
      this.opener.focus();
    };
    const name = t("designer.sample.inUse", { topic: topic || "payload" });
    const title = t("designer.sample.remove", { name });
    const made = button("red-ui-button oled-chip", remove, element("span", "", name), icon("times"));
    return withTitle(made, title);
  }
}
