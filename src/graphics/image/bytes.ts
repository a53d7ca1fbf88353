// The ways in which bytes arrive in a message.
import { types } from "node:util";
import { wrongValue } from "../../input/errors";
import { isRecord } from "../../input/fields";
import { MAX_IMAGE_BYTES } from "../../input/limits";
import { checkByteCount } from "./raster";

const PERCENT = 37;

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
  checkTextLength(text);
  if (/[^\w+/=\s-]/.test(text)) return undefined;
  const bytes = Buffer.from(text, "base64");
  checkByteCount(bytes.length);
  return bytes;
}

/** A percent sign that starts no escape stands for itself, as in `width="100%"`. */
export function fromPercentEncoding(text: string): Buffer {
  const bytes = Buffer.from(text);
  let length = bytes.indexOf(PERCENT);
  if (length < 0) return bytes;
  for (let at = length; at < bytes.length; at++) {
    const digits = bytes[at] === PERCENT ? String.fromCharCode(bytes[at + 1], bytes[at + 2]) : "";
    const isEscape = digits !== "" && /^[\da-f]{2}$/i.test(digits);
    bytes[length++] = isEscape ? parseInt(digits, 16) : bytes[at];
    if (isEscape) at += 2;
  }
  return bytes.subarray(0, length);
}

/** Encoding adds to the length, so only text that is far too long can be refused unread. */
export function checkTextLength(text: string): void {
  if (text.length > MAX_IMAGE_BYTES * 1.5) checkByteCount(text.length);
}

export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** Headers are looked for this far, which keeps the checks on the event loop short for a file of any size. */
export const HEAD_BYTES = 65_536;

/** The start of a file as text, a character for each byte. */
export function headOf(file: Buffer): string {
  return file.toString("latin1", 0, HEAD_BYTES);
}
