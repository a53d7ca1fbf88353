import { DARK, LIT } from "../color";
import { type Canvas, TRACK, type Widget } from "./canvas";
import { drawBeside } from "./beside";
import { fillLevel, fillPlate, inset } from "./meter";
import type { Reading } from "./reading";

const NATURAL_HEIGHT = 10;
/** An outline, a gap and one lit pixel. */
const THINNEST_OUTLINED = 5;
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

function drawBar(canvas: Canvas, { fraction, readout }: Reading): void {
  const box = drawBeside(canvas, readout, canvas.width * READOUT_SHARE);
  const isUpright = canvas.height > canvas.width;
  const thickness = Math.min(box.width, box.height);
  const plate = { ...box, radius: thickness < THINNEST_OUTLINED ? 0 : thickness < 14 ? 2 : 4 };
  if (canvas.hasGreys) {
    fillPlate(canvas, plate, TRACK);
    fillLevel(canvas, plate, fraction, isUpright);
  } else if (thickness >= THINNEST_OUTLINED) {
    fillPlate(canvas, plate, LIT);
    fillPlate(canvas, inset(plate, 1), DARK);
    fillLevel(canvas, inset(plate, 2), fraction, isUpright);
  } else {
    fillLevel(canvas, plate, fraction, isUpright);
  }
}
