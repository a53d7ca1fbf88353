// Reads the parts of a request, and writes those of an answer.
import { readSettings } from "../../display/settings";
import type { Bitmap } from "../../graphics/bitmap";
import type { Screen } from "../../graphics/drawing";
import { toBytes } from "../../graphics/pixel-format";
import { wrongValue } from "../../input/errors";
import { isRecord, type Reader } from "../../input/fields";
import type { PictureData, Settings } from "./api";

export const record: Reader<Settings> = (value, name) => {
  if (isRecord(value)) return value;
  throw wrongValue(name, value, "an object");
};

export function listOf<T>(read: Reader<T>): Reader<T[]> {
  return (value, name) => {
    if (!Array.isArray(value)) throw wrongValue(name, value, "an array");
    return value.map((item, index) => read(item, `${name}[${index}]`));
  };
}

/** The screen that a display's settings give. Its wiring has no say in that, and may be unfinished. */
export const screenOf: Reader<Screen> = (value, name) =>
  readSettings({ ...record(value, name), bus: "virtual" }).screen;

export function pictureData({ width, height, pixels, tint }: Bitmap): PictureData {
  const { channels, data } = toBytes(pixels);
  return {
    width,
    height,
    pixels: Buffer.from(data).toString("base64"),
    ...(channels === 3 && { channels }),
    ...(tint && { tint }),
  };
}
