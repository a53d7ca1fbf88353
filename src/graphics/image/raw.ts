import { InputError, wrongValue } from "../../input/errors";
import { choice, optional, whole } from "../../input/fields";
import { MAX_IMAGE_PIXELS } from "../../input/limits";
import type { Size } from "../box";
import { fromBase64, fromList, listOf } from "./bytes";
import { listIn, readNumbers } from "./formats/number-list";
import { BIT_ORDERS, type BitOrder, packedLength } from "./packed-bits";
import { checkSize } from "./raster";
import type { Steps } from "../steps";

/** A list in text is read in one go. This is room for a screen of 256×64 pixels in RGB. */
const LONGEST_LIST = 300_000;

/** Checked pixels as a message holds them. `data` may be the sender's own memory. */
export interface RawPixels extends Size {
  readonly data: Uint8Array;
  /** Set where a pixel is one bit. */
  readonly packing?: BitOrder;
}

const side = whole(1, MAX_IMAGE_PIXELS);
const packingField = optional(choice(BIT_ORDERS));

export function* readRaw(given: Record<string, unknown>): Steps<RawPixels> {
  const width = side(given.width, "The width of raw pixels");
  const height = side(given.height, "The height of raw pixels");
  checkSize({ width, height });
  const packing = packingField(given.packing, "packing");
  const data = yield* readData(given.data);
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

function* readData(data: unknown): Steps<Uint8Array | undefined> {
  if (typeof data !== "string") {
    const list = listOf(data);
    return list && (yield* fromList(list, "data"));
  }
  // Base64 has no commas and no braces.
  if (!/[,{[]|^\s*0x\w\w\s+0x/.test(data.slice(0, LONGEST_LIST))) return yield* fromBase64(data);
  if (data.length > LONGEST_LIST) {
    throw new InputError(`data is a list of ${data.length} characters; the limit is ${LONGEST_LIST}`);
  }
  return yield* fromList(readNumbers(listIn(data), "data"), "data");
}
