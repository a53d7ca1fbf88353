import { InputError } from "../../input/errors";
import { completeBox } from "../box";
import type { PendingPicture, Picture, Screen } from "../drawing";
import { inTurns, nowOrPending, Pace, type Steps } from "../steps";
import { autoFont } from "./auto-font";
import { bitmapFace, type BitmapFont, shapeLine } from "./bitmap-font";
import { cleanLines } from "./clean";
import { compose } from "./compose";
import { CHARACTERS_A_STEP, FontError, type ShapedLine } from "./face";
import { type AutoFontName, type FontName, isAuto, isBuiltIn } from "./font-names";
import { builtInFont } from "./fonts";
import { layOutText, type TextStyle } from "./layout";

/** A line costs this many characters' work, however short it is. */
const WORK_A_LINE = 16;

/** A text of usual length in a built-in font is drawn at once. A very long one, or a font file, has to be waited for. */
export function drawText(text: string, style: TextStyle, screen: Screen): Picture | PendingPicture {
  const { font } = style;
  const bytes = 2 * text.length;
  if (isBuiltIn(font) || isAuto(font)) return nowOrPending(drawBuiltIn(text, font, style, screen), bytes);
  return { kind: "pending", bytes, load: () => drawFromFile(text, style, screen) };
}

function* drawBuiltIn(
  text: string,
  font: FontName | AutoFontName,
  style: TextStyle,
  screen: Screen,
): Steps<Picture> {
  const lines = yield* cleanInSteps(text);
  if (!isAuto(font)) return yield* drawBitmap(lines, builtInFont(font), style, screen);
  const name = yield* autoFont(font, lines, completeBox(style, screen), style.overflow);
  return yield* drawBitmap(lines, builtInFont(name), { ...style, size: 1 }, screen);
}

function* cleanInSteps(text: string): Steps<string[]> {
  if (text.length <= CHARACTERS_A_STEP) return cleanLines(text);
  yield;
  const lines = cleanLines(text);
  yield;
  return lines;
}

async function drawFromFile(text: string, style: TextStyle, screen: Screen): Promise<Picture> {
  // Most flows use no font file, and need not load this code.
  const [{ loadFontFile }, { fontForText }, { drawOutline }] = await Promise.all([
    import("./font-file"),
    import("./bitmap-file"),
    import("./outline/draw-outline"),
  ]);
  try {
    const file = await loadFontFile(style.font);
    const lines = await inTurns(cleanInSteps(text));
    if (file.kind === "outline") return await drawOutline(lines, file.font, style, screen);
    const font = await inTurns(fontForText(file.font, lines));
    return await inTurns(drawBitmap(lines, font, style, screen));
  } catch (error) {
    if (!(error instanceof FontError)) throw error;
    throw new InputError(`The font ${JSON.stringify(style.font)} cannot be used: ${error.message}`);
  }
}

function* drawBitmap(
  lines: readonly string[],
  font: BitmapFont,
  style: TextStyle,
  screen: Screen,
): Steps<Picture> {
  const { size: scale = 1 } = style;
  const pace = new Pace(CHARACTERS_A_STEP);
  const layout = layOutText(lines, bitmapFace(font, scale), style, screen);
  const shaped: ShapedLine[] = [];
  for (const line of layout.lines) {
    if (pace.endsStep(line.length > CHARACTERS_A_STEP ? line.length : WORK_A_LINE)) yield;
    shaped.push(yield* shapeLine(font, scale, line, pace));
  }
  return compose(layout, shaped);
}
