// Draws text through sharp's text input, which is Pango. It knows the system's fonts, and glyphs that are pictures.
import { messageOf } from "../../../input/errors";
import { loadSharp } from "../../../system/sharp";
import { FontError } from "../face";
import type { Room } from "../line-room";
import type { GlyphInk, Ink } from "./ink";
import type { OutlineFont } from "./outline-font";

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

export type PangoRenderer = (text: string) => Promise<{ ink: GlyphInk; advance: number }>;

/**
 * sharp crops text to its ink, which loses the baseline and any spaces at the ends. So each piece stands between
 * two struts: underlined spaces, one raised far above the line and one sunk below it. They fix the picture's
 * edges, and are cut off afterwards. The struts alone give the margin, and an H between them the baseline.
 */
export async function createPangoRenderer(
  size: number,
  room: Room,
  font?: OutlineFont,
): Promise<PangoRenderer> {
  const { ascent, descent } = room;
  const strut = (rise: number): string => `<span underline="single" rise="${rise * PANGO_UNITS}">  </span>`;
  const clearance = size + 2;
  const betweenStruts = (markup: string): Promise<Ink> =>
    render(strut(ascent + clearance) + markup + strut(-descent - clearance), size, font?.path);
  const struts = await betweenStruts("");
  const firstRow = baselineOf(await betweenStruts("H"), struts) - ascent;
  const height = ascent + descent;
  return async (text) => {
    const { width, coverage: whole } = await betweenStruts(font ? inFont(text, font) : escape(text));
    const coverage = new Uint8Array(width * height);
    coverage.set(whole.subarray(firstRow * width, (firstRow + height) * width));
    const ink = { left: -(struts.width >> 1), top: ascent, width, height, coverage };
    return { ink, advance: width - struts.width };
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

function inFont(text: string, { family, weight, slant, widthClass }: OutlineFont): string {
  const look = `weight="${weight}" style="${slant}" stretch="${STRETCHES[widthClass - 1]}"`;
  return `<span font_family="${escape(family)}" ${look}>${escape(text)}</span>`;
}

async function render(markup: string, size: number, fontfile?: string): Promise<Ink> {
  const sharp = await loadSharp();
  // The mark keeps the struts in their order, whichever way the text runs. At 72 dots an inch, a point is a pixel.
  const image = sharp({ text: { text: `\u200e${markup}`, font: `sans ${size}`, fontfile, dpi: 72 } });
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
