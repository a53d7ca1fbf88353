import { LIT } from "../color";
import { type WidgetCanvas, TRACK, type Widget } from "./widget";
import { drawSymbolReadout, symbolSize } from "./readout";
import { fillLevel, fillPlate, inset, outlinePlate } from "./plate";
import type { Reading } from "./scale";

/** The size of node-red-contrib-oled's battery, so that layouts made for it still fit. */
const NATURAL_SIZE = { width: 19, height: 9 };

export function battery(reading: Reading): Widget {
  return {
    size: (given) => symbolSize(NATURAL_SIZE, given, reading.readout),
    draw: (canvas) => drawBattery(canvas, reading),
  };
}

function drawBattery(canvas: WidgetCanvas, { fraction, readout }: Reading): void {
  const { width, height } = drawSymbolReadout(canvas, NATURAL_SIZE, readout);
  const isUpright = canvas.height > canvas.width;
  const thickness = isUpright ? width : height;
  const wall = Math.max(1, Math.round(thickness / 14));
  const capLength = Math.max(1, Math.round(thickness / 8 + 0.5));
  const capMargin = Math.round(thickness * 0.3);
  const capWidth = thickness - 2 * capMargin;
  const radius = thickness < 7 ? 0 : 2 * wall;

  const body = isUpright
    ? { x: 0, y: capLength, width, height: height - capLength, radius }
    : { x: 0, y: 0, width: width - capLength, height, radius };
  if (isUpright) canvas.fill(capMargin, 0, capWidth, capLength, LIT);
  else canvas.fill(body.width, capMargin, capLength, capWidth, LIT);
  outlinePlate(canvas, body, wall);

  const charge = inset(body, thickness < 5 ? wall : 2 * wall);
  if (canvas.hasGreys) fillPlate(canvas, charge, TRACK);
  fillLevel(canvas, charge, fraction, isUpright);
}
