// Reads a picture from the user's computer as a data URL, small enough to keep in the flow.
import { messageOf } from "../input/errors";
import { element, say, withAttributes } from "./dom";
import { t } from "./texts";

export const KILOBYTE = 1024;
/** The largest picture in a flow. The whole flow goes to the runtime at each deploy, and Node-RED takes 5 MB. */
const MOST_BYTES = 1024 * KILOBYTE;
/** A larger photograph is scaled down to a size that still covers any screen. */
const SHRINK_FROM_BYTES = 100 * KILOBYTE;
const SHRUNK_SIDE = 480;

/** A hidden file input, whose click() asks for a picture. `note` says why one was refused. */
export function pictureChooser(note: HTMLElement, onChosen: (source: string) => void): HTMLInputElement {
  const accept = "image/*,.pbm,.pgm,.ppm,.xbm,.h";
  const chooser = withAttributes(element("input"), { type: "file", accept, hidden: "" });
  chooser.addEventListener("change", () => {
    const file = chooser.files?.item(0);
    if (!file) return;
    toSource(file)
      // The dialog may have been closed, or another element selected, while the file was read.
      .then((source) => chooser.isConnected && onChosen(source))
      .catch((error: unknown) => say(note, messageOf(error), true));
    // Choosing the same file again has to count as a change.
    chooser.value = "";
  });
  return chooser;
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
  const canvas = element("canvas");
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
