// Draws what a font has no outlines for: through Pango, or from a built-in font where that cannot run.
import { LibraryError } from "../../../system/library";
import { bitmapFace } from "../bitmap-font";
import type { Run } from "../direction";
import { FontError } from "../face";
import { cellOf, FIXED_FONTS } from "../font-names";
import { builtInFont } from "../fonts";
import type { Room } from "../line-room";
import type { InkedText } from "./ink";
import { toOneBit } from "./one-bit";
import { createPangoRenderer, type PangoRenderer } from "./pango";
import type { Typeface } from "./typeface";

/** In ems, for a font that has no space, as icon fonts do not. */
export const SPACE_WIDTH = 0.32;
const RIGHT_TO_LEFT_MARK = "\u200f";

const renderers = new WeakMap<Typeface, PangoRenderer>();

export async function drawBorrowed(run: Run, face: Typeface): Promise<InkedText> {
  const { font, size } = face;
  const hasPictures = font.shapes === "pictures";
  if (!hasPictures && run.text.trim() === "") {
    return { inks: [], advance: run.text.length * Math.round(SPACE_WIDTH * size) };
  }
  const room = await face.room();
  // Signs and digits alone do not tell which way they run.
  const text = run.fromRight ? RIGHT_TO_LEFT_MARK + run.text : run.text;
  try {
    const render =
      renderers.get(face) ?? (await createPangoRenderer(size, room, hasPictures ? font : undefined));
    renderers.set(face, render);
    const { ink, advance } = await render(text);
    const shown = face.isSmooth ? ink : { ...ink, coverage: toOneBit(ink) };
    return { inks: [{ ink: shown, pen: 0, rise: 0 }], advance };
  } catch (error) {
    if (!(error instanceof LibraryError || error instanceof FontError)) throw error;
    if (!hasPictures) return drawBuiltIn(text, size, room);
    throw new FontError(`its glyphs are pictures, which sharp has to draw, but ${error.message}`);
  }
}

function drawBuiltIn(text: string, size: number, { ascent, descent }: Room): InkedText {
  const tallest = Math.min(ascent + descent, size + 1);
  const font = builtInFont(FIXED_FONTS.findLast((name) => cellOf(name).height <= tallest) ?? FIXED_FONTS[0]);
  const line = bitmapFace(font, 1).shape(text);
  const { height } = font;
  const coverage = new Uint8Array(line.width * height);
  line.draw({ box: { x: 0, y: 0, width: line.width, height }, coverage }, 0, 0);
  const top = Math.min(Math.max(font.ascent, height - descent), ascent);
  return {
    inks: [{ ink: { left: 0, top, width: line.width, height, coverage }, pen: 0, rise: 0 }],
    advance: line.width,
  };
}
