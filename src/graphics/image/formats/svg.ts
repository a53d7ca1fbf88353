import { promisify } from "node:util";
import zlib from "node:zlib";
import { InputError, messageOf } from "../../../input/errors";
import type { Size } from "../../box";
import { headOf } from "../bytes";
import type { ImageLayout } from "../layout";
import { damaged } from "../raster";

/** White space and a UTF-8 byte-order mark, which an XML parser does not take in just any place. */
const LEAD = /^(?:\xef\xbb\xbf)?[ \t\r\n]*/;

/** Enough of a compressed file to reach its root element, and at most 2 MB once unpacked. */
const COMPRESSED_HEAD_BYTES = 2048;

/** More would not fit into memory once it is parsed. */
const MOST_XML_BYTES = 8 * 2 ** 20;
/** An element can take 3 KB once it is parsed, and a few bytes to write. */
const LONGEST_SIMPLE = 32_768;
/** What can make the renderer hold far more than the pixels that show. */
const COSTLY = /pattern|filter|dasharray|image|include|entity|data:/i;

function isCompressed(file: Buffer): boolean {
  return file[0] === 0x1f && file[1] === 0x8b;
}

export function isSvg(file: Buffer): boolean {
  if (!isCompressed(file)) return findSvgRoot(file) !== undefined;
  try {
    const head = zlib.gunzipSync(file.subarray(0, COMPRESSED_HEAD_BYTES), {
      finishFlush: zlib.constants.Z_SYNC_FLUSH,
    });
    return findSvgRoot(head) !== undefined;
  } catch {
    return false;
  }
}

/** Where the root element starts, if the file is an SVG. */
function findSvgRoot(file: Buffer): number | undefined {
  const head = headOf(file);
  const prologPart = /\s+|<\?[^]*?\?>|<!--[^]*?-->|<!DOCTYPE[^[>]*(?:\[[^]*?\]\s*)?>/y;
  let at = leadOf(file);
  for (prologPart.lastIndex = at; prologPart.test(head);) at = prologPart.lastIndex;
  return /^<(?:\w+:)?svg[\s/>]/.test(head.slice(at)) ? at : undefined;
}

/** The XML of an SVG or SVGZ file, from its first tag on. */
export async function xmlOf(file: Buffer): Promise<Buffer> {
  const xml = isCompressed(file) ? await unzip(file) : file;
  if (!xml || xml.length > MOST_XML_BYTES) {
    throw new InputError(
      `The SVG image has more text than the limit of ${MOST_XML_BYTES / 2 ** 20} MB. Save it as PNG`,
    );
  }
  return xml.subarray(leadOf(xml));
}

/** Gives nothing if the result would be too long. */
async function unzip(file: Buffer): Promise<Buffer | undefined> {
  try {
    return await promisify(zlib.gunzip)(file, { maxOutputLength: MOST_XML_BYTES });
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw damaged("SVG", messageOf(error));
  }
}

/** Whether drawing it might take much memory. Most icons and charts do not. */
export function isIntricate(xml: Buffer): boolean {
  return xml.length > LONGEST_SIMPLE || COSTLY.test(xml.toString("latin1"));
}

function leadOf(file: Buffer): number {
  return LEAD.exec(headOf(file))?.[0].length ?? 0;
}

/**
 * An SVG of just the visible pixels, with the given one placed in it and lit where it asks for `currentColor`.
 * It is thus drawn at the size at which it shows, and nothing is drawn that is clipped afterwards.
 */
export function frameSvg(file: Buffer, { width, height }: Size, { placed, visible }: ImageLayout): Buffer {
  const root = findSvgRoot(file);
  const opening =
    `<svg xmlns="http://www.w3.org/2000/svg" width="${visible.width}" height="${visible.height}" color="#fff">` +
    `<svg x="${placed.x - visible.x}" y="${placed.y - visible.y}" width="${placed.width}" ` +
    `height="${placed.height}" viewBox="0 0 ${width} ${height}" preserveAspectRatio="none">`;
  const parts = [
    file.subarray(0, root),
    Buffer.from(opening),
    file.subarray(root),
    Buffer.from("</svg></svg>"),
  ];
  return Buffer.concat(parts);
}
