import { LIT } from "../color";
import { type WidgetCanvas, TRACK, type Widget } from "./widget";
import { drawSymbolReadout, symbolSize } from "./readout";
import type { Reading } from "./scale";

/** At this size it fits where the symbol of node-red-contrib-oled stood, and is as high as the battery. */
const NATURAL_SIZE = { width: 15, height: 9 };
const BARS = 4;

export function signal(reading: Reading): Widget {
  return {
    size: (given) => symbolSize(NATURAL_SIZE, given, reading.readout),
    draw: (canvas) => drawSignal(canvas, reading),
  };
}

function drawSignal(canvas: WidgetCanvas, { fraction, readout }: Reading): void {
  const { width, height } = drawSymbolReadout(canvas, NATURAL_SIZE, readout);
  const gap = Math.max(1, Math.round(width / 16));
  const barWidth = Math.max(1, Math.floor((width + gap) / BARS) - gap);
  const left = Math.max(0, (width + gap - BARS * (barWidth + gap)) >> 1);
  const rise = Math.floor(height / BARS);
  const stub = Math.max(1, Math.round(height / 12));
  for (let bar = 0; bar < BARS; bar++) {
    const x = left + bar * (barWidth + gap);
    const top = (BARS - 1 - bar) * rise;
    if (bar < fraction * BARS) canvas.fill(x, top, barWidth, height - top, LIT);
    else if (canvas.hasGreys) canvas.fill(x, top, barWidth, height - top, TRACK);
    else canvas.fill(x, height - stub, barWidth, stub, LIT);
  }
}
