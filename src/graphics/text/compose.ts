// Turns laid-out lines into a picture, still or scrolling.
import { type Box, intersect, isEmpty, union } from "../box";
import { type Color, LIT } from "../color";
import type { Frame, Picture, Screen, Sprite } from "../drawing";
import { startsRightToLeft } from "./direction";
import type { InkArea, ShapedLine } from "./face";
import { alignedOffset, type TextLayout } from "./layout";
import { lapOf, Scroll } from "./scroll";

/** `lines` are the layout's lines, shaped in its font. */
export function compose(layout: TextLayout, lines: readonly ShapedLine[]): Picture {
  const { style, box, rolls } = layout;
  if (lines.length === 0) return { kind: "picture", sprites: [] };
  const extent = extentOf(layout, lines);
  const backdrop = backdropOf(layout, intersect(extent, layout.visible));
  const overhang = lines.reduce((most, line) => Math.max(most, line.overhang), 0);
  const inked = { ...extent, x: extent.x - overhang, width: extent.width + 2 * overhang };
  const area = intersect(inked, layout.visible);
  if (isEmpty(area)) return { kind: "picture", sprites: backdrop };

  const spritesAt = (travelled: number): Sprite[] => {
    const ink = { box: area, coverage: new Uint8Array(area.width * area.height), color: style.color };
    (rolls ? drawRolling : drawInPlace)(ink, layout, lines, travelled);
    return [...backdrop, ink];
  };
  const moves = rolls || (style.overflow === "scroll" && lines.some((line) => line.width > box.width));
  const sprites = spritesAt(0);
  if (!moves) return { kind: "picture", sprites };

  const reach = backdrop.map((sprite) => sprite.box).reduce(union, area);
  const widths = lines.map((line) => line.width);
  const frameAt = (travelled: number): Frame => ({
    sprites: travelled === 0 ? sprites : spritesAt(travelled),
  });
  return { kind: "picture", sprites, motion: new Scroll(reach, layout, widths, frameAt) };
}

function leftOf({ box, style }: TextLayout, width: number): number {
  return box.x + alignedOffset(style.align, box.width - width);
}

function extentOf(layout: TextLayout, lines: readonly ShapedLine[]): Box {
  const width = lines.reduce((widest, line) => Math.max(widest, line.width), 0);
  return { x: leftOf(layout, width), y: layout.top, width, height: lines.length * layout.lineHeight };
}

/** The background fills the box on an axis whose size is given, and lies just behind the text on the other. */
function backdropOf({ style, visible, screen }: TextLayout, text: Box): Sprite[] {
  const { background } = style;
  if (background === undefined) return [];
  const { x, width } = style.width === undefined ? text : visible;
  const { y, height } = style.height === undefined ? text : visible;
  return [groundOf({ x, y, width, height }, background, screen)];
}

export function groundOf(box: Box, color: Color, { format }: Screen): Sprite {
  const count = box.width * box.height;
  return color === "invert"
    ? { box, coverage: new Uint8Array(count).fill(LIT), color }
    : { box, pixels: format.createPixels(count).fill(format.quantize(color)) };
}

function drawInPlace(
  ink: InkArea,
  layout: TextLayout,
  lines: readonly ShapedLine[],
  travelled: number,
): void {
  const { box, style, lineHeight } = layout;
  lines.forEach((line, row) => {
    const y = layout.top + row * lineHeight;
    if (style.overflow !== "scroll" || line.width <= box.width) {
      line.draw(ink, leftOf(layout, line.width), y);
      return;
    }
    const lap = lapOf(line.width, layout);
    // Text that is read from the right starts at that edge and moves the other way.
    const sign = startsRightToLeft(layout.lines[row]) ? 1 : -1;
    const x = (sign > 0 ? box.x + box.width - line.width : box.x) + sign * Math.min(travelled, lap);
    line.draw(ink, x, y);
    line.draw(ink, x - sign * lap, y);
  });
}

/** An empty row parts the last line from the first. */
function drawRolling(
  ink: InkArea,
  layout: TextLayout,
  lines: readonly ShapedLine[],
  travelled: number,
): void {
  const { lineHeight } = layout;
  const top = layout.top - travelled;
  const bottom = ink.box.y + ink.box.height;
  for (let row = Math.floor((ink.box.y - top) / lineHeight); top + row * lineHeight < bottom; row++) {
    const line = lines.at(row % (lines.length + 1));
    line?.draw(ink, leftOf(layout, line.width), top + row * lineHeight);
  }
}
