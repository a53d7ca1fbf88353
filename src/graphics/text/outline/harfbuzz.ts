// Chooses, places and outlines a font's glyphs through HarfBuzz, which runs as WebAssembly on any processor.
import type * as HarfBuzz from "harfbuzzjs";
import { messageOf } from "../../../input/errors";
import { vendoredLibrary } from "../../../system/library";
import { FontError } from "../face";
import type { Outline, Point, Stroke } from "./contours";
import type { GlyphSource } from "./glyph-source";

/** More than any real glyph has, and few enough for a short turn of the event loop. */
const MOST_STROKES = 10_000;

const loadHarfBuzz = vendoredLibrary<Promise<typeof HarfBuzz>>("harfbuzzjs");
let sharedBuffer: HarfBuzz.Buffer | undefined;

export async function openWithHarfBuzz(data: Buffer): Promise<GlyphSource> {
  const harfBuzz = await startHarfBuzz();
  const face = new harfBuzz.Face(new harfBuzz.Blob(data));
  const font = new harfBuzz.Font(face);
  const buffer = (sharedBuffer ??= new harfBuzz.Buffer());
  const { upem } = face;
  const ownOutline = (glyph: number, size: number): Outline =>
    strokesOf(font.glyphToJson(glyph), size / upem);
  return {
    glyphOf: (codePoint) => font.nominalGlyph(codePoint) || undefined,
    advanceOf: (glyph, size) => (font.glyphHAdvance(glyph) * size) / upem,
    outlineOf(glyph, size) {
      const own = ownOutline(glyph, size);
      // A coloured glyph may have no outline but those of its layers.
      const layers = own.length > 0 ? [] : face.getGlyphColorLayers(glyph);
      const outline = layers.reduce((all, layer) => checked([...all, ...ownOutline(layer.glyph, size)]), own);
      return checked(outline);
    },
    shape({ text, fromRight }, size) {
      buffer.clearContents();
      buffer.addText(text);
      buffer.setDirection(fromRight ? harfBuzz.Direction.RTL : harfBuzz.Direction.LTR);
      buffer.guessSegmentProperties();
      harfBuzz.shape(font, buffer);
      const infos = buffer.getGlyphInfos();
      return buffer.getGlyphPositions().map(({ xAdvance, xOffset, yOffset }, i) => ({
        glyph: infos[i].codepoint,
        advance: (xAdvance * size) / upem,
        offset: { x: (xOffset * size) / upem, y: (yOffset * size) / upem },
      }));
    },
  };
}

async function startHarfBuzz(): Promise<typeof HarfBuzz> {
  try {
    return await loadHarfBuzz();
  } catch (error) {
    throw new FontError(`outline fonts need WebAssembly, which did not start: ${messageOf(error)}`);
  }
}

function checked(outline: Outline): Outline {
  if (outline.length > MOST_STROKES) throw new FontError("a glyph has too much detail to draw");
  return outline;
}

/** HarfBuzz itself draws the line that closes a contour. */
function strokesOf(commands: readonly HarfBuzz.SvgPathCommand[], scale: number): Outline {
  const strokes: Stroke[] = [];
  let pen: Point = { x: 0, y: 0 };
  for (const { type, values } of commands) {
    const stroke = [pen];
    for (let i = 0; i < values.length; i += 2)
      stroke.push({ x: values[i] * scale, y: values[i + 1] * scale });
    if (type !== "M" && type !== "Z") strokes.push(stroke);
    pen = stroke[stroke.length - 1];
  }
  return strokes;
}
