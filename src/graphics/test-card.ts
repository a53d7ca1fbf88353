// A picture in which each wrong setting of a display shows in a way of its own.
import type { Box } from "./box";
import { brightnessOf, DARK, LIT, type Rgb } from "./color";
import type { Surface } from "./drawing";
import { hasColors } from "./pixel-format";
import { drawShapes } from "./shapes/draw";
import type { Point, Shape } from "./shapes/shape";
import { drawCaption, fitCaption } from "./widgets/caption";

const TICK_SPACING = 8;
/** The frame, its ticks and a gap. */
const MARGIN = 3;
const GAP = 2;
const RAMP_STEPS = 16;
/** The width of a character in the smallest font. */
const LEAST_CHARACTER = 4;

export function drawTestCard(surface: Surface): void {
  const { width, height } = surface;
  surface.fill(0, 0, width, height, DARK);
  drawFrame(surface);

  const label = `${width}×${height}`;
  const inner = { x: MARGIN, y: MARGIN, width: width - 2 * MARGIN, height: height - 2 * MARGIN };
  const isWide = width >= height * 1.25;
  const room = isWide ? inner.width - GAP - label.length * LEAST_CHARACTER : Math.floor(inner.height * 0.65);
  // An odd side gives the diagonals one pixel to cross in.
  const side = (Math.min(isWide ? inner.height : inner.width, room) - 1) | 1;
  drawTarget(
    surface,
    { x: isWide ? MARGIN : (width - side) >> 1, y: isWide ? (height - side) >> 1 : MARGIN },
    side,
  );

  const rest = isWide
    ? { ...inner, x: MARGIN + side + GAP, width: inner.width - side - GAP }
    : { ...inner, y: MARGIN + side + GAP, height: inner.height - side - GAP };
  const isNarrow = label.length * LEAST_CHARACTER > rest.width;
  let top = rest.y;
  for (const line of isNarrow ? label.split(/(×)/) : [label]) {
    const caption = fitCaption(line, { width: rest.width, height: rest.height / 2 });
    const lineHeight = caption.height + 2 * Math.min(rest.height >> 4, caption.height >> 2);
    drawCaption(surface, caption, { ...rest, y: top, height: lineHeight }, 0.5);
    top += lineHeight + 1;
  }
  const below = { ...rest, y: top, height: rest.y + rest.height - top };
  if (hasColors(surface.format)) drawColorBars(surface, below);
  else drawRamp(surface, below);
}

/** A wrong size or offset loses a side of the frame, and the ticks tell by how much. */
function drawFrame(surface: Surface): void {
  const { width, height } = surface;
  drawShapes(surface, [
    { shape: "rectangle", x: 0, y: 0, width, height, radius: 0, fill: false, color: LIT },
  ]);
  for (let x = TICK_SPACING; x < width; x += TICK_SPACING) {
    for (const y of [1, height - 2]) surface.fill(x, y, 1, 1, LIT);
  }
  for (let y = TICK_SPACING; y < height; y += TICK_SPACING) {
    for (const x of [1, width - 2]) surface.fill(x, y, 1, 1, LIT);
  }
  const wedge = Math.max(5, Math.min(width, height) >> 2);
  for (let y = 0; y < wedge; y++) surface.fill(0, y, wedge - y, 1, LIT);
}

/** Swapped pairs of rows or columns give the diagonals saw edges, and missing rows squash the circle. */
function drawTarget(surface: Surface, { x, y }: Point, side: number): void {
  const radius = Math.max(0, side >> 1);
  const [right, bottom] = [x + 2 * radius, y + 2 * radius];
  const shapes: Shape[] = [
    { shape: "line", from: { x, y }, to: { x: right, y: bottom }, color: LIT },
    { shape: "line", from: { x, y: bottom }, to: { x: right, y }, color: LIT },
  ];
  if (side > 12)
    shapes.push({ shape: "circle", x: x + radius, y: y + radius, radius, fill: false, color: LIT });
  drawShapes(surface, shapes);
}

const PRIMARIES: Readonly<Record<string, Rgb>> = {
  R: { red: LIT, green: DARK, blue: DARK },
  G: { red: DARK, green: LIT, blue: DARK },
  B: { red: DARK, green: DARK, blue: LIT },
};

/** Each bar bears its colour's letter, so a wrong order shows. In the greys below them, a wrong balance does. */
function drawColorBars(surface: Surface, box: Box): void {
  const width = Math.floor(box.width / 3);
  const height = Math.round(box.height * 0.65);
  for (const [index, [letter, color]] of Object.entries(PRIMARIES).entries()) {
    const bar = { x: box.x + index * width, y: box.y, width, height };
    surface.fill(bar.x, bar.y, width, height, color);
    const ink = brightnessOf(color) > LIT / 2 ? DARK : LIT;
    drawCaption(surface, fitCaption(letter, { width: width - 2, height: height - 2 }), bar, 0.5, ink);
  }
  drawRamp(surface, { x: box.x, y: box.y + height, width: 3 * width, height: box.height - height });
}

/** The order in which the pixels of a 4×4 cell light up. */
const BAYER = [0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5];

/** Sixteen steps from dark to lit, along the box's longer side. One-bit glass shows them as patterns. */
function drawRamp(surface: Surface, { x, y, width, height }: Box): void {
  for (let row = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      const step = Math.floor(RAMP_STEPS * (width >= height ? column / width : row / height));
      const grey = (step * LIT) / (RAMP_STEPS - 1);
      const isLit = grey > ((BAYER[(row % 4) * 4 + (column % 4)] + 0.5) * LIT) / BAYER.length;
      surface.fill(x + column, y + row, 1, 1, surface.format.hasGreys ? grey : isLit ? LIT : DARK);
    }
  }
}
