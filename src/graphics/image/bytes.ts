// The ways in which bytes arrive in a message. Each is read piece by piece, straight into the result.
import { types } from "node:util";
import { wrongValue } from "../../input/errors";
import { isRecord } from "../../input/fields";
import { MAX_IMAGE_BYTES } from "../../input/limits";
import { discard } from "./memory";
import { checkByteCount } from "./raster";
import type { Steps } from "../steps";

/** The numbers or characters that one step reads. */
const PIECE = 65_536;
const PERCENT = 37;

/** What a Buffer, a typed array, an array or a Buffer that went through JSON lists. */
export function listOf(value: unknown): ArrayLike<unknown> | undefined {
  const list = isRecord(value) && value.type === "Buffer" ? value.data : value;
  if (types.isAnyArrayBuffer(list)) return listOf(new Uint8Array(list));
  if (!Array.isArray(list) && !types.isTypedArray(list)) return undefined;
  checkByteCount(list.length);
  return list;
}

/** Whether a list needs no reading. */
export function isBytes(list: unknown): list is Uint8Array | Uint8ClampedArray {
  return types.isUint8Array(list) || types.isUint8ClampedArray(list);
}

/** The result shares the memory of a list that is bytes already. */
export function* fromList(list: ArrayLike<unknown>, name: string): Steps<Uint8Array> {
  if (isBytes(list)) return new Uint8Array(list.buffer, list.byteOffset, list.length);
  const bytes = new Uint8Array(list.length);
  for (let at = 0; at < bytes.length; at += PIECE) {
    readPiece(list, bytes, at, name);
    yield;
  }
  return bytes;
}

function readPiece(list: ArrayLike<unknown>, bytes: Uint8Array, start: number, name: string): void {
  const piece = bytes.subarray(start, start + PIECE);
  for (let i = 0; i < piece.length; i++) {
    const byte = list[start + i];
    if (typeof byte === "number" && byte >= 0 && byte <= 255)
      piece[i] = (byte | 0) === byte ? byte : Math.round(byte);
    else throw wrongValue(`${name}[${start + i}]`, byte, "a number from 0 to 255");
  }
}

export function* copyOf(bytes: Uint8Array): Steps<Uint8Array> {
  const copy = new Uint8Array(bytes.length);
  for (let at = 0, piece = 16 * PIECE; at < bytes.length; at += piece) {
    copy.set(bytes.subarray(at, at + piece), at);
    yield;
  }
  return copy;
}

/** Takes both alphabets, with or without padding and line breaks. In a URL, there may be percent escapes too. */
export function* fromBase64(text: string, isUrl = false): Steps<Buffer | undefined> {
  const output = new Output(text.length);
  let rest = "";
  for (const piece of piecesOf(text)) {
    const plain = isUrl && piece.includes("%") ? unescaped(piece).toString("latin1") : piece;
    const isSolid = !/[^\w+/=-]/.test(plain);
    if (!isSolid && /[^\w+/=\s-]/.test(plain)) {
      discard(output.bytes());
      return undefined;
    }
    // Four digits make three bytes, so up to three wait for the next piece.
    const digits = rest + (isSolid ? plain : plain.replace(/\s+/g, ""));
    const whole = digits.length - (digits.length % 4);
    output.write(digits.slice(0, whole), "base64");
    rest = digits.slice(whole);
    yield;
  }
  output.write(rest, "base64");
  return output.bytes();
}

/** As UTF-8. In a URL, percent escapes stand for bytes. */
export function* fromText(text: string, isUrl = false): Steps<Buffer> {
  const output = new Output(3 * text.length);
  for (const piece of piecesOf(text)) {
    if (isUrl) output.write(unescaped(piece).toString("latin1"), "latin1");
    else output.write(piece, "utf8");
    yield;
  }
  return output.bytes();
}

/** A buffer that is filled up to the limit of a file. Its pages take no memory until they are written. */
class Output {
  private readonly buffer: Buffer;
  private length = 0;

  constructor(mostBytes: number) {
    this.buffer = Buffer.allocUnsafeSlow(Math.min(mostBytes, MAX_IMAGE_BYTES));
  }

  write(text: string, encoding: BufferEncoding): void {
    checkByteCount(this.length + Buffer.byteLength(text, encoding), "at least ");
    this.length += this.buffer.write(text, this.length, encoding);
  }

  bytes(): Buffer {
    return this.buffer.subarray(0, this.length);
  }
}

/** No piece ends inside a percent escape, or between the halves of a character. */
function* piecesOf(text: string): Generator<string> {
  for (let start = 0, end; start < text.length; start = end) {
    end = start + PIECE;
    if (end < text.length) end -= /%[^%]?$|[\ud800-\udbff]$/u.exec(text.slice(end - 2, end))?.[0].length ?? 0;
    yield text.slice(start, end);
  }
}

/** A percent sign that starts no escape stands for itself, as in `width="100%"`. */
function unescaped(text: string): Buffer {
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

export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** Headers are looked for this far, which keeps the checks on the event loop short for a file of any size. */
export const HEAD_BYTES = 65_536;

/** The start of a file as text, a character for each byte. */
export function headOf(file: Buffer): string {
  return file.toString("latin1", 0, HEAD_BYTES);
}
