// Renders pieces of a line through sharp's text input, which is Pango.
import { messageOf } from "../../input/errors";
import { loadSharp } from "../../system/sharp";
import type { Size } from "../box";
import { FontError } from "./face";
import type { OutlineFont } from "./sfnt";

const PANGO_UNITS = 1024;
const STRETCHES = [
  "ultracondensed",
  "extracondensed",
  "condensed",
  "semicondensed",
  "normal",
  "semiexpanded",
  "expanded",
  "extraexpanded",
  "ultraexpanded",
];

export interface Ink extends Size {
  readonly coverage: Uint8Array;
}

/** One line high. Its ink may reach into a margin on both sides, which does not count towards its advance. */
export interface Piece extends Ink {
  readonly margin: number;
  readonly advance: number;
}

/** A font file at one size. Lengths are in pixels. */
export interface Typeface {
  readonly path: string;
  readonly font: OutlineFont;
  readonly size: number;
  readonly ascent: number;
  readonly lineHeight: number;
}

export type PieceRenderer = (text: string) => Promise<Piece>;

/**
 * sharp crops text to its ink, which loses the baseline and any spaces at the ends. So each piece stands between
 * two struts: underlined spaces, one raised far above the line and one sunk below it. They fix the picture's
 * edges, and are cut off afterwards. The struts alone give the margin, and an H between them the baseline.
 */
export async function createPieceRenderer(face: Typeface): Promise<PieceRenderer> {
  const struts = await render(face, "");
  const top = baselineOf(await render(face, "H"), struts) - face.ascent;
  return async (text) => {
    const { width, coverage: whole } = await render(face, text);
    const coverage = new Uint8Array(width * face.lineHeight);
    coverage.set(whole.subarray(top * width, (top + face.lineHeight) * width));
    return {
      width,
      height: face.lineHeight,
      coverage,
      margin: struts.width >> 1,
      advance: width - struts.width,
    };
  };
}

/** The row under the lowest solid ink that is not a strut. */
function baselineOf(letter: Ink, struts: Ink): number {
  const rowOf = ({ width, coverage }: Ink, y: number): Uint8Array =>
    coverage.subarray(y * width, (y + 1) * width);
  const peaks = Array.from({ length: struts.height }, (_, y) =>
    rowOf(struts, y).some(Boolean) ? 0 : rowOf(letter, y).reduce((peak, value) => Math.max(peak, value), 0),
  );
  const solid = Math.max(...peaks) / 3;
  return peaks.findLastIndex((peak) => peak >= solid) + 1;
}

async function render({ path, font, size, ascent, lineHeight }: Typeface, text: string): Promise<Ink> {
  const clearance = size + 2;
  const strut = (rise: number): string => `<span underline="single" rise="${rise * PANGO_UNITS}">  </span>`;
  const look = `weight="${font.weight}" style="${font.slant}" stretch="${STRETCHES[font.widthClass - 1]}"`;
  const line = strut(ascent + clearance) + escape(text) + strut(ascent - lineHeight - clearance);
  const markup = `<span font_family="${escape(font.family)}" ${look}>${line}</span>`;
  // At 72 dots an inch, a point is a pixel.
  const image = loadSharp()({ text: { text: markup, font: `sans ${size}`, fontfile: path, dpi: 72 } });
  try {
    const { data, info } = await image.extractChannel(0).raw().toBuffer({ resolveWithObject: true });
    return { width: info.width, height: info.height, coverage: data };
  } catch (error) {
    throw new FontError(messageOf(error));
  }
}

function escape(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
