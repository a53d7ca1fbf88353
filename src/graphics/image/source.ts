// Tells what a message offers as a picture, with every check that is cheap.
import { fileURLToPath } from "node:url";
import { describe, InputError, wrongValue } from "../../input/errors";
import { asBuffer, checkTextLength, fromBase64, fromPercentEncoding, toBytes } from "./bytes";
import { FORMAT_NAMES, formatOf, type ImageFile, isPlain, PLAIN_DECODERS } from "./file-format";
import { checkByteCount } from "./raster";
import { type RawPixels, readRaw } from "./raw";

export type Source =
  | { readonly kind: "raw"; readonly raw: RawPixels }
  | { readonly kind: "file"; readonly file: ImageFile }
  | { readonly kind: "path"; readonly path: string };

const EXPECTED =
  "a Buffer, a file path, a data URL, base64, SVG text or raw pixels as { width, height, data }";
const LONGEST_PATH = 4096;
/** Buffers up to this size are copied, since a sender may reuse them. A photo's copy would hold up the event loop. */
const LARGEST_COPY = 256 * 1024;

export function readSource(value: unknown, name: string): Source {
  if (typeof value === "string") return readString(value, name);
  const bytes = toBytes(value, name);
  if (bytes)
    return fileSource(bytes.length > LARGEST_COPY ? asBuffer(bytes) : Buffer.from(bytes), describe(value));
  if (typeof value === "object" && value !== null && "data" in value)
    return { kind: "raw", raw: readRaw(value) };
  throw wrongValue(name, value, EXPECTED);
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

function fileSource(content: Buffer, origin: string): Source {
  checkByteCount(content.length);
  return { kind: "file", file: identify(content, origin) };
}

function readString(value: string, name: string): Source {
  checkTextLength(value);
  const text = value.trim();
  const start = text.slice(0, 32);
  if (/^data:/i.test(start)) return fileSource(readDataUrl(text, name), describe(value));
  if (/^file:\/\/\//i.test(start)) return { kind: "path", path: readFileUrl(text, name) };
  if (/^[a-z][a-z\d+.-]+:\/\//i.test(start)) {
    throw new InputError(
      `${name} is the URL ${describe(value)}; fetch it with an http request node that returns a binary buffer`,
    );
  }
  // A path may look like base64 and the other way round; only base64 decodes to a picture.
  const decoded = fromBase64(text);
  const content = decoded && formatOf(decoded) ? decoded : Buffer.from(text);
  if (formatOf(content)) return fileSource(content, describe(value));
  if (text && text.length <= LONGEST_PATH && !/^<|[\n\0\ufffd]/.test(text))
    return { kind: "path", path: text };
  throw wrongValue(name, value, EXPECTED);
}

function readDataUrl(url: string, name: string): Buffer {
  const comma = url.indexOf(",");
  const data = fromPercentEncoding(url.slice(comma + 1));
  const content = /;\s?base64$/i.test(url.slice(0, comma)) ? fromBase64(data.toString("latin1")) : data;
  if (comma < 0 || !content) throw wrongValue(name, url, 'a data URL such as "data:image/png;base64,iVBOR…"');
  return content;
}

function readFileUrl(url: string, name: string): string {
  try {
    return fileURLToPath(url);
  } catch {
    throw wrongValue(name, url, "a file path");
  }
}
