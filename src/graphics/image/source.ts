// Tells what a message offers as a picture, with every check that is cheap.
import { fileURLToPath } from "node:url";
import { describe, InputError, wrongValue } from "../../input/errors";
import { MAX_IMAGE_BYTES } from "../../input/limits";
import { asBuffer, fromBase64, fromList, fromText, isBytes, listOf } from "./bytes";
import { FORMAT_NAMES, formatOf, type ImageFile, isPlain, PLAIN_DECODERS } from "./file-format";
import { discard } from "./memory";
import { checkByteCount } from "./raster";
import { type RawPixels, readRaw } from "./raw";
import { atOnce, inTurns, type Steps } from "../steps";

export type Content =
  { readonly kind: "raw"; readonly raw: RawPixels } | { readonly kind: "file"; readonly file: ImageFile };

export type Source =
  | Content
  | { readonly kind: "path"; readonly path: string }
  /** A text or an array that is too long to be read on the spot. The bytes that `read` makes are the caller's. */
  | { readonly kind: "bulky"; readonly length: number; read(): Promise<Content> };

const EXPECTED =
  "a Buffer, a file path, a data URL, base64, SVG text or raw pixels as { width, height, data }";
const LONGEST_PATH = 4096;
/** Buffers up to this size are copied, since a sender may reuse them. A photo's copy would hold up the event loop. */
const LARGEST_COPY = 256 * 1024;
/** So many characters or numbers are read on the spot, in a few milliseconds. */
const LONGEST_AT_ONCE = 320_000;

export function readSource(value: unknown, name: string): Source {
  const length = lengthToRead(isRaw(value) ? value.data : value);
  if (length > LONGEST_AT_ONCE) {
    const held = isRaw(value) ? { ...value } : value;
    return {
      kind: "bulky",
      length,
      read: () => inTurns(contentIn(held, name)).then((content) => content ?? refuse(held, name)),
    };
  }
  const content = atOnce(contentIn(value, name));
  return content ?? { kind: "path", path: pathIn(value, name) };
}

/** For a value that may come from a network, and so must not open a file. */
export function readContent(value: unknown, name: string): Source {
  const source = readSource(value, name);
  if (source.kind !== "path") return source;
  throw wrongValue(name, value, "a picture's content, since this node opens no file that a message names");
}

/** Finds the format of a file's content. `origin` names it in an error. */
export function identify(content: Buffer, origin: string): ImageFile {
  const format = formatOf(content);
  if (!format) throw new InputError(`The image must be ${FORMAT_NAMES}, but ${origin} is none of these`);
  if (isPlain(format)) PLAIN_DECODERS[format].size(content);
  return { format, content };
}

function isRaw(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && "data" in value && !listOf(value);
}

function lengthToRead(value: unknown): number {
  if (typeof value !== "string") {
    const list = listOf(value);
    return list && !isBytes(list) ? list.length : 0;
  }
  // Encoding adds to the length, so only text that is far too long can be refused unread.
  if (value.length > MAX_IMAGE_BYTES * 1.5) checkByteCount(value.length);
  return value.length;
}

function* contentIn(value: unknown, name: string): Steps<Content | undefined> {
  if (isRaw(value)) return { kind: "raw", raw: yield* readRaw(value) };
  const content = yield* typeof value === "string"
    ? fileInText(trimmed(value), name)
    : fileInList(value, name);
  return content && { kind: "file", file: identify(content, describe(value)) };
}

/** A long text could be white space all through, so only its start is trimmed. No format minds the rest. */
function trimmed(text: string): string {
  return text.length > LONGEST_AT_ONCE
    ? text.slice(text.slice(0, LONGEST_AT_ONCE).search(/\S|$/))
    : text.trim();
}

function* fileInList(value: unknown, name: string): Steps<Buffer | undefined> {
  const list = listOf(value);
  const bytes = list && (yield* fromList(list, name));
  return bytes && (bytes.length > LARGEST_COPY ? asBuffer(bytes) : Buffer.from(bytes));
}

function* fileInText(text: string, name: string): Steps<Buffer | undefined> {
  const start = text.slice(0, 32);
  if (/^data:/i.test(start)) return yield* readDataUrl(text, name);
  if (/^file:\/\/\//i.test(start)) return undefined;
  if (/^[a-z][a-z\d+.-]+:\/\//i.test(start)) {
    throw new InputError(
      `${name} is the URL ${describe(text)}; fetch it with an http request node that returns a binary buffer`,
    );
  }
  // A path may look like base64 and the other way round; only base64 decodes to a picture.
  for (const decode of [fromBase64, fromText]) {
    const content = yield* decode(text);
    if (content && formatOf(content)) return content;
    if (content) discard(content);
  }
  return undefined;
}

function* readDataUrl(url: string, name: string): Steps<Buffer> {
  const comma = url.indexOf(",");
  const isBase64 = /;\s?base64$/i.test(url.slice(Math.max(0, comma - 8), comma));
  const content =
    comma < 0 ? undefined : yield* (isBase64 ? fromBase64 : fromText)(url.slice(comma + 1), true);
  if (!content) throw wrongValue(name, url, 'a data URL such as "data:image/png;base64,iVBOR…"');
  return content;
}

function pathIn(value: unknown, name: string): string {
  const text = typeof value === "string" ? value.trim() : "";
  if (!text || text.length > LONGEST_PATH || /^<|[\n\0\ufffd]/.test(text)) return refuse(value, name);
  if (!/^file:\/\/\//i.test(text)) return text;
  try {
    return fileURLToPath(text);
  } catch {
    throw wrongValue(name, text, "a file path");
  }
}

function refuse(value: unknown, name: string): never {
  throw wrongValue(name, value, EXPECTED);
}
