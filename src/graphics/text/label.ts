// One line in a built-in font, for widgets and the test card.
import { intersect, type Size, wholeOf } from "../box";
import type { Color } from "../color";
import type { Surface } from "../drawing";
import { bitmapFace } from "./bitmap-font";
import type { FontName } from "./font-names";
import { builtInFont } from "./fonts";

export function measureLabel(text: string, fontName: FontName): Size {
  const face = bitmapFace(builtInFont(fontName), 1);
  return { width: face.shape(text).width, height: face.lineHeight };
}

/** x and y are the top left of the first character's cell. */
export function drawLabel(
  surface: Surface,
  text: string,
  x: number,
  y: number,
  fontName: FontName,
  color: Color,
): void {
  const face = bitmapFace(builtInFont(fontName), 1);
  const line = face.shape(text);
  const box = intersect({ x, y, width: line.width, height: face.lineHeight }, wholeOf(surface));
  const coverage = new Uint8Array(box.width * box.height);
  line.draw({ box, coverage }, x, y);
  coverage.forEach((inked, i) => {
    if (inked) surface.fill(box.x + (i % box.width), box.y + Math.floor(i / box.width), 1, 1, color);
  });
}
