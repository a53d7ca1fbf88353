// Takes a picture from the user's computer into the flow, as a data URL.
import { say } from "../../../src/editor/dom";
import type { Form } from "../../../src/editor/form";
import { KILOBYTE, pictureChooser } from "../../../src/editor/picture-file";
import { t, textOf } from "../../../src/editor/texts";

const LONGEST_PATH = 260;

/** Whether a source is the picture itself, and not a path. */
export function isInFlow(source: string): boolean {
  return source.length > LONGEST_PATH || /^\s*(data:|<|P[1-6]\s|#define)/i.test(source);
}

export function addFileChooser(form: Form): void {
  const note = form.find(".oled-source-note");
  const chooser = pictureChooser(note, (source) => form.set({ source }));
  note.before(chooser);
  let shownSource: string | undefined;
  form.watch((settings) => {
    const source = textOf(settings.source);
    if (source === shownSource) return;
    shownSource = source;
    say(note, isInFlow(source) ? t("image.kept", { kilobytes: Math.ceil(source.length / KILOBYTE) }) : "");
  });

  form.find(".oled-choose-file").addEventListener("click", () => chooser.click());
  form.find(".oled-remove-file").addEventListener("click", () => form.set({ source: "" }));
}
