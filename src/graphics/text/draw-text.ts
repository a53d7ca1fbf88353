import { completeBox } from "../box";
import type { PendingDrawing, Picture, Screen } from "../drawing";
import { autoFont } from "./auto-font";
import { bitmapFace } from "./bitmap-font";
import { cleanLines } from "./clean";
import { compose } from "./compose";
import type { Face } from "./face";
import { isBuiltIn } from "./font-names";
import { builtInFont } from "./fonts";
import { layOut, type TextStyle } from "./layout";

export function drawText(text: string, style: TextStyle, screen: Screen): Picture | PendingDrawing {
  const lines = cleanLines(text);
  const name = isBuiltIn(style.font)
    ? style.font
    : autoFont(lines, completeBox(style, screen), style.overflow);
  return drawWith(bitmapFace(builtInFont(name), style.size ?? 1), lines, style, screen);
}

function drawWith(face: Face, lines: readonly string[], style: TextStyle, screen: Screen): Picture {
  const layout = layOut(lines, face, style, screen);
  return compose(
    layout,
    layout.lines.map((line) => face.shape(line)),
  );
}
