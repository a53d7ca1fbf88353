import type { Size } from "../../box";
import type { ImageLayout } from "../layout";
import { headOf } from "../bytes";

/** White space and a UTF-8 byte-order mark, which an XML parser does not take in just any place. */
const LEAD = /^(?:\xef\xbb\xbf)?[ \t\r\n]*/;

/** Where the root element starts, if the file is an SVG. */
export function findSvgRoot(file: Buffer): number | undefined {
  const head = headOf(file);
  const prologPart = /\s+|<\?[^]*?\?>|<!--[^]*?-->|<!DOCTYPE[^[>]*(?:\[[^]*?\]\s*)?>/y;
  let at = leadOf(file);
  for (prologPart.lastIndex = at; prologPart.test(head);) at = prologPart.lastIndex;
  return /^<(?:\w+:)?svg[\s/>]/.test(head.slice(at)) ? at : undefined;
}

export function trimSvg(file: Buffer): Buffer {
  return file.subarray(leadOf(file));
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
