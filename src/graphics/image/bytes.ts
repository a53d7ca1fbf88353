// The ways in which bytes arrive in a message.
import { types } from "node:util";
import { wrongValue } from "../../input/errors";
import { isRecord } from "../../input/fields";
import { checkByteCount } from "./raster";

/** The bytes of a Buffer, typed array, array of numbers or JSON Buffer. They may share the value's memory. */
export function toBytes(value: unknown, name: string): Uint8Array | undefined {
  const list = isRecord(value) && value.type === "Buffer" ? value.data : value;
  if (types.isAnyArrayBuffer(list)) return toBytes(new Uint8Array(list), name);
  if (!Array.isArray(list) && !types.isTypedArray(list)) return undefined;
  checkByteCount(list.length);
  if (types.isUint8Array(list) || types.isUint8ClampedArray(list)) {
    return new Uint8Array(list.buffer, list.byteOffset, list.length);
  }
  const bytes = new Uint8Array(list.length);
  for (let i = 0; i < bytes.length; i++) {
    const byte: unknown = list[i];
    if (typeof byte === "number" && byte >= 0 && byte <= 255) bytes[i] = Math.round(byte);
    else throw wrongValue(`${name}[${i}]`, byte, "a number from 0 to 255");
  }
  return bytes;
}

/** Takes both alphabets, with or without padding and line breaks. */
export function fromBase64(text: string): Buffer | undefined {
  // Line breaks add to the length, so only text that is far too long can be refused unread.
  checkByteCount(Math.floor(text.length / 2));
  if (/[^\w+/=\s-]/.test(text)) return undefined;
  const bytes = Buffer.from(text, "base64");
  checkByteCount(bytes.length);
  return bytes;
}

export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}
