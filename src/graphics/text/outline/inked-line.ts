import { intersect } from "../../box";
import { LIT } from "../../color";
import type { InkArea, ShapedLine } from "../face";
import { firstWhere } from "../search";
import type { GlyphInk, InkedText } from "./ink";

export function lineOf({ inks, advance }: InkedText, ascent: number): ShapedLine {
  const ordered = inks.toSorted((a, b) => a.pen - b.pen);
  /** How far from its pen a glyph can have ink. */
  let reach = 0;
  let overhang = 0;
  for (const { ink, pen } of inks) {
    reach = Math.max(reach, Math.abs(ink.left) + ink.width);
    overhang = Math.max(overhang, -pen - ink.left, pen + ink.left + ink.width - advance);
  }
  const draw = (area: InkArea, x: number, y: number): void => {
    const first = firstWhere(ordered.length, (i) => x + ordered[i].pen + reach >= area.box.x);
    const end = area.box.x + area.box.width + reach;
    for (let i = first; i < ordered.length && x + ordered[i].pen < end; i++) {
      const { ink, pen, rise } = ordered[i];
      drawInk(area, ink, x + pen + ink.left, y + ascent - rise - ink.top);
    }
  };
  return { width: advance, overhang, draw };
}

/** Where two glyphs share a pixel, as joined letters do, their ink adds up. */
function drawInk({ box, coverage }: InkArea, ink: GlyphInk, x: number, y: number): void {
  const shared = intersect(box, { x, y, width: ink.width, height: ink.height });
  for (let row = shared.y; row < shared.y + shared.height; row++) {
    const from = (row - y) * ink.width + shared.x - x;
    const to = (row - box.y) * box.width + shared.x - box.x;
    for (let i = 0; i < shared.width; i++) {
      coverage[to + i] = Math.min(LIT, coverage[to + i] + ink.coverage[from + i]);
    }
  }
}
