import { InputError, wrongValue } from "../../input/errors";
import { choice, optional, whole } from "../../input/fields";
import { MAX_IMAGE_PIXELS } from "../../input/limits";
import type { Size } from "../box";
import { fromBase64, toBytes } from "./bytes";
import { checkSize, fromBits, type Raster } from "./raster";

const BIT_ORDERS = ["rows", "rows-lsb", "pages"] as const;
type BitOrder = (typeof BIT_ORDERS)[number];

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
  const data = typeof given.data === "string" ? fromBase64(given.data) : toBytes(given.data, "data");
  if (!data) throw wrongValue("data", given.data, "a Buffer, an array of bytes or base64");

  const count = width * height;
  if (!packing && [count, count * 3, count * 4].includes(data.length)) return { width, height, data };
  const packed = packing === "pages" ? width * Math.ceil(height / 8) : Math.ceil(width / 8) * height;
  if (data.length === packed) return { width, height, data, packing: packing ?? "rows" };
  const unpacked = packing ? "" : `${count} (grey), ${count * 3} (RGB), ${count * 4} (RGBA) or `;
  throw new InputError(
    `data for ${width}×${height} pixels must have ${unpacked}${packed} (packed bits) bytes, not ${data.length}`,
  );
}

export function unpackRaw(raw: RawPixels): Raster {
  const { width, height, data } = raw;
  const stride = Math.ceil(width / 8);
  switch (raw.packing) {
    case "rows":
      return fromBits(raw, (x, y) => data[y * stride + (x >> 3)] & (0x80 >> (x & 7)));
    case "rows-lsb":
      return fromBits(raw, (x, y) => data[y * stride + (x >> 3)] & (1 << (x & 7)));
    case "pages":
      return fromBits(raw, (x, y) => data[(y >> 3) * width + x] & (1 << (y & 7)));
    case undefined:
      return { width, height, data, channels: data.length / (width * height) };
  }
}
