import { InputError, wrongValue } from "../../input/errors";
import { choice, optional, whole } from "../../input/fields";
import { MAX_IMAGE_PIXELS } from "../../input/limits";
import type { Size } from "../box";
import { fromBase64, toBytes } from "./bytes";
import { listIn, readNumbers } from "./formats/number-list";
import { BIT_ORDERS, type BitOrder, packedLength, unpackBits } from "./packed-bits";
import { checkSize, type Raster } from "./raster";

/** A list in text is read on the event loop. This is room for a screen of 256×64 pixels in RGB. */
const LONGEST_LIST = 300_000;

/** Checked pixels as a message holds them. `data` may be the sender's own memory. */
export interface RawPixels extends Size {
  readonly data: Uint8Array;
  /** Set where a pixel is one bit. */
  readonly packing?: BitOrder;
}

const side = whole(1, MAX_IMAGE_PIXELS);
const packingField = optional(choice(BIT_ORDERS));

export function readRaw(given: Record<string, unknown>): RawPixels {
  const width = side(given.width, "The width of raw pixels");
  const height = side(given.height, "The height of raw pixels");
  checkSize({ width, height });
  const packing = packingField(given.packing, "packing");
  const data = typeof given.data === "string" ? fromText(given.data) : toBytes(given.data, "data");
  if (!data)
    throw wrongValue("data", given.data, "a Buffer, an array of bytes, a list of them in text, or base64");

  const count = width * height;
  if (!packing && [count, count * 3, count * 4].includes(data.length)) return { width, height, data };
  const packed = packedLength({ width, height }, packing ?? "rows");
  if (data.length === packed) return { width, height, data, packing: packing ?? "rows" };
  const unpacked = packing ? "" : `${count} (grey), ${count * 3} (RGB), ${count * 4} (RGBA) or `;
  throw new InputError(
    `data for ${width}×${height} pixels must have ${unpacked}${packed} (packed bits) bytes, not ${data.length}`,
  );
}

/** Base64 has no commas and no braces. */
function fromText(text: string): Uint8Array | undefined {
  if (!/[,{[]|^\s*0x\w\w\s+0x/.test(text)) return fromBase64(text);
  if (text.length > LONGEST_LIST) {
    throw new InputError(`data is a list of ${text.length} characters; the limit is ${LONGEST_LIST}`);
  }
  return toBytes(readNumbers(listIn(text), "data"), "data");
}

export function unpackRaw({ width, height, data, packing }: RawPixels): Raster {
  if (packing) return unpackBits({ width, height }, data, packing);
  return { width, height, data, channels: data.length / (width * height) };
}
