import { InputError } from "../../input/errors";
import { completeBox } from "../box";
import type { PendingPicture, Picture, Screen } from "../drawing";
import { autoFont } from "./auto-font";
import { bitmapFace, type BitmapFont } from "./bitmap-font";
import { cleanLines } from "./clean";
import { compose } from "./compose";
import { FontError } from "./face";
import { isAuto, isBuiltIn } from "./font-names";
import { builtInFont } from "./fonts";
import { layOutText, type TextStyle } from "./layout";

/** A built-in font draws at once. A font file has to be waited for. */
export function drawText(text: string, style: TextStyle, screen: Screen): Picture | PendingPicture {
  const lines = cleanLines(text);
  if (isBuiltIn(style.font)) return drawBitmap(lines, builtInFont(style.font), style.size, style, screen);
  if (isAuto(style.font)) {
    const name = autoFont(style.font, lines, completeBox(style, screen), style.overflow);
    return drawBitmap(lines, builtInFont(name), 1, style, screen);
  }
  const bytes = lines.reduce((sum, line) => sum + 2 * (line.length + 1), 0);
  return { kind: "pending", bytes, load: () => drawFromFile(lines, style, screen) };
}

async function drawFromFile(lines: readonly string[], style: TextStyle, screen: Screen): Promise<Picture> {
  // Most flows use no font file, and need not load this code.
  const [{ loadFontFile }, { fontForText }, { drawOutline }] = await Promise.all([
    import("./font-file"),
    import("./bitmap-file"),
    import("./outline/draw-outline"),
  ]);
  try {
    const file = await loadFontFile(style.font);
    if (file.kind === "outline") return await drawOutline(lines, file.font, style, screen);
    return drawBitmap(lines, await fontForText(file.font, lines), style.size, style, screen);
  } catch (error) {
    if (!(error instanceof FontError)) throw error;
    throw new InputError(`The font ${JSON.stringify(style.font)} cannot be used: ${error.message}`);
  }
}

function drawBitmap(
  lines: readonly string[],
  font: BitmapFont,
  scale: number | undefined,
  style: TextStyle,
  screen: Screen,
): Picture {
  const face = bitmapFace(font, scale ?? 1);
  const layout = layOutText(lines, face, style, screen);
  const shaped = layout.lines.map((line) => face.shape(line));
  return compose(layout, shaped);
}
