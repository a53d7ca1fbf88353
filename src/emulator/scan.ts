// What each of a chip's pins carries, given its registers.
import type { ChipModel } from "./chip-model";
import type { PinLayout, State } from "./state";

export const NOT_DRIVEN = -1;

/** The RAM segment on each segment pin. */
export function segmentsOnPins({ segments }: ChipModel, state: State): number[] {
  return Array.from({ length: segments }, (_, pin) => signalOnPin(pin, segments, state.segmentPins));
}

/** The RAM line on each common pin, or NOT_DRIVEN where the scan leaves the pin out. */
export function linesOnPins({ lines, reversedScanStart }: ChipModel, state: State): number[] {
  const lastCommon = reversedScanStart?.(state.multiplex) ?? state.multiplex - 1;
  return Array.from({ length: lines }, (_, pin) => {
    const common = signalOnPin(pin, lines, state.commonPins);
    const position = state.scanReversed ? lastCommon - common : common;
    const step = (position + state.offset + lines) % lines;
    const isDriven = step < state.multiplex && step >= state.firstShownLine && step <= state.lastShownLine;
    return isDriven ? lineAtStep(state.zoomed ? step >> 1 : step, state) : NOT_DRIVEN;
  });
}

function lineAtStep(step: number, { fixedLines, movingLines, startLine }: State): number {
  const moves = step >= fixedLines && step < fixedLines + movingLines;
  return moves ? fixedLines + ((step - fixedLines + startLine) % movingLines) : step;
}

/** The lower half of the pins is on one side of the chip, and the upper half on the other. */
function signalOnPin(pin: number, count: number, { interleaved, sidesSwapped }: PinLayout): number {
  const half = count / 2;
  const place = sidesSwapped ? (pin + half) % count : pin;
  if (!interleaved) return place;
  return place < half ? 2 * place : 2 * (place - half) + 1;
}
