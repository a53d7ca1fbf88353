import { button, say } from "../../../src/editor/dom";
import type { Form } from "../../../src/editor/form";
import type { Settings } from "../../../src/node-red/routes/api";

export type Offer = [label: string, values: Settings];

/** Shows a text and, after it, a button for each offer that fills in its values. */
export function offer(form: Form, note: HTMLElement, text: string, offers: readonly Offer[]): void {
  say(note, text);
  const toButton = ([label, values]: Offer): HTMLElement =>
    button("red-ui-button red-ui-button-small", () => form.set(values), label);
  note.append(...offers.map(toButton));
}
