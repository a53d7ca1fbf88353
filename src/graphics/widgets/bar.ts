import { type Box, intersect } from "../box";
import { LIT } from "../color";
import { type WidgetCanvas, TRACK, type Widget } from "./widget";
import { drawReadoutBeside } from "./readout";
import { fillLevel, fillPlate, inset, outlinePlate } from "./plate";
import type { Reading } from "./scale";

const NATURAL_HEIGHT = 10;
/** An outline, a gap and one lit pixel. */
const THINNEST_OUTLINED = 5;
const DOT_SPACING = 3;
const READOUT_SHARE = 0.4;

export function bar(reading: Reading): Widget {
  return {
    size: (given, room) => ({
      width: given.width ?? room.width,
      height: given.height ?? Math.min(NATURAL_HEIGHT, room.height),
    }),
    draw: (canvas) => drawBar(canvas, reading),
  };
}

function drawBar(canvas: WidgetCanvas, { fraction, readout }: Reading): void {
  const box = drawReadoutBeside(canvas, readout, canvas.width * READOUT_SHARE);
  const isUpright = canvas.height > canvas.width;
  const thickness = Math.min(box.width, box.height);
  const plate = { ...box, radius: thickness < THINNEST_OUTLINED ? 0 : thickness < 14 ? 2 : 4 };
  if (canvas.hasGreys) {
    fillPlate(canvas, plate, TRACK);
    fillLevel(canvas, plate, fraction, isUpright);
  } else if (thickness >= THINNEST_OUTLINED) {
    outlinePlate(canvas, plate, 1);
    fillLevel(canvas, inset(plate, 2), fraction, isUpright);
  } else {
    drawDottedTrack(canvas, box, isUpright);
    fillLevel(canvas, plate, fraction, isUpright);
  }
}

function drawDottedTrack(canvas: WidgetCanvas, box: Box, isUpright: boolean): void {
  const middle = isUpright ? { x: box.width >> 1, width: 1 } : { y: box.height >> 1, height: 1 };
  const { x, y, width, height } = intersect(intersect({ ...box, ...middle }, box), canvas.visible);
  for (let row = y; row < y + height; row++) {
    for (let column = x; column < x + width; column++) {
      if ((isUpright ? row : box.width - 1 - column) % DOT_SPACING === 0) canvas.fill(column, row, 1, 1, LIT);
    }
  }
}
