// A widget's number, written next to its graphic.
import { type Box, type Size, wholeOf } from "../box";
import type { Surface } from "../drawing";
import { drawCaption, fitReadout } from "./caption";
import type { Readout } from "./scale";

const LEAST_GAP = 2;
const gapFor = (caption: Size): number => Math.max(LEAST_GAP, Math.round(caption.height / 4));

/**
 * Writes the number at the right of a wide box, in at most `widest` pixels, or at the foot of a tall box.
 * Returns the part that is left for the graphic.
 */
export function drawReadoutBeside(
  surface: Surface,
  readout: Readout | undefined,
  widest: number,
  across = 1,
): Box {
  const { width, height } = surface;
  if (!readout) return wholeOf(surface);
  if (height > width) {
    const caption = fitReadout(readout, { width, height: height / 4 });
    drawCaption(surface, caption, { x: 0, y: height - caption.height, width, height: caption.height }, 0.5);
    return { x: 0, y: 0, width, height: Math.max(0, height - caption.height - gapFor(caption)) };
  }
  const caption = fitReadout(readout, { width: widest - LEAST_GAP, height });
  drawCaption(surface, caption, { x: width - caption.width, y: 0, width: caption.width, height }, across);
  return { x: 0, y: 0, width: Math.max(0, width - caption.width - gapFor(caption)), height };
}

const widthAt = (height: number, shape: Size): number => Math.round((height * shape.width) / shape.height);

/** The size of a symbol that keeps its natural proportions, and of the number after it. */
export function symbolSize(natural: Size, given: Partial<Size>, readout?: Readout): Size {
  const followsWidth = given.width !== undefined && !readout;
  const {
    height = followsWidth ? Math.round((given.width * natural.height) / natural.width) : natural.height,
  } = given;
  const caption = readout && fitReadout(readout, { width: Infinity, height });
  const beside = caption ? caption.width + gapFor(caption) : 0;
  return { width: given.width ?? widthAt(height, natural) + beside, height };
}

/** Writes the number after a symbol, and returns the part that is left for the symbol. */
export function drawSymbolReadout(surface: Surface, natural: Size, readout?: Readout): Box {
  const spare = surface.width - widthAt(surface.height, natural);
  return drawReadoutBeside(surface, readout, Math.max(spare, surface.width / 2), 0);
}
