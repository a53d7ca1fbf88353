// Reads a picture from the user's computer as a data URL, small enough to keep in the flow.
import { t } from "./texts";

export const KILOBYTE = 1024;
/** The whole flow goes to the runtime at each deploy, and Node-RED takes 5 MB by default. */
const MOST_BYTES = 1024 * KILOBYTE;
/** A larger photograph is scaled down to a size that still covers any screen. */
const SHRINK_FROM_BYTES = 100 * KILOBYTE;
const SHRUNK_SIDE = 480;

export async function toSource(file: File): Promise<string> {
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
