// Takes a picture from the user's computer into the flow, as a data URL.
import { messageOf } from "../../../src/input/errors";
import { say } from "../../../src/editor/dom";
import type { Form } from "../../../src/editor/form";
import { t, textOf } from "../../../src/editor/texts";

const KILOBYTE = 1024;
/** The whole flow goes to the runtime at each deploy, and Node-RED takes 5 MB by default. */
const MOST_BYTES = 1024 * KILOBYTE;
/** A larger photograph is scaled down to a size that still covers any screen. */
const SHRINK_FROM_BYTES = 100 * KILOBYTE;
const SHRUNK_SIDE = 480;
const LONGEST_PATH = 260;

/** Whether a source is the picture itself, and not a path. */
export function isInFlow(source: string): boolean {
  return source.length > LONGEST_PATH || /^\s*(data:|<|P[1-6]\s|#define)/i.test(source);
}

export function addFileChooser(form: Form): void {
  const chooser = form.find("#oled-file") as HTMLInputElement;
  const note = form.find(".oled-source-note");
  let shownSource: string | undefined;
  form.watch((settings) => {
    const source = textOf(settings.source);
    if (source === shownSource) return;
    shownSource = source;
    say(note, isInFlow(source) ? t("image.kept", { kilobytes: Math.ceil(source.length / KILOBYTE) }) : "");
  });

  form.find(".oled-choose-file").addEventListener("click", () => chooser.click());
  form.find(".oled-remove-file").addEventListener("click", () => form.set({ source: "" }));
  chooser.addEventListener("change", () => {
    const file = chooser.files?.item(0);
    if (!file) return;
    toSource(file)
      .then((source) => form.set({ source }))
      .catch((error: unknown) => say(note, messageOf(error), true));
    chooser.value = "";
  });
}

async function toSource(file: File): Promise<string> {
  // A GIF or WebP may be an animation, of which a canvas would keep one frame.
  const isStill = /^image\/(jpeg|png|bmp|avif)$/.test(file.type);
  const kept = isStill && file.size > SHRINK_FROM_BYTES ? await shrink(file) : file;
  if (kept.size > MOST_BYTES) throw new Error(t("image.tooLarge", { name: file.name }));
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = () => reject(new Error(t("image.unreadable", { name: file.name })));
    reader.readAsDataURL(kept);
  });
}

async function shrink(file: File): Promise<Blob> {
  const picture = await createImageBitmap(file).catch(() => {
    throw new Error(t("image.unreadable", { name: file.name }));
  });
  const scale = Math.min(1, SHRUNK_SIDE / Math.max(picture.width, picture.height));
  const canvas = document.createElement("canvas");
  canvas.width = Math.max(1, Math.round(picture.width * scale));
  canvas.height = Math.max(1, Math.round(picture.height * scale));
  const context = canvas.getContext("2d");
  if (!context) return file;
  context.imageSmoothingQuality = "high";
  context.drawImage(picture, 0, 0, canvas.width, canvas.height);
  const type = file.type === "image/jpeg" ? file.type : "image/png";
  const shrunk = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, type));
  return shrunk && shrunk.size < file.size ? shrunk : file;
}
