// Font files often state a line that is too low for their own ink. It is made as tall as the ink needs.

/** A font whose line cannot hold these is given more room in every text, so that its baseline does not jump. */
export const CAPITALS_AND_DIGITS = "ABCDEFGHIKLMNOPRSTUVWXYZ0123456789";

/** In pixels above and below the baseline. */
export interface Room {
  readonly ascent: number;
  readonly descent: number;
}

/** `top` is counted upwards from the baseline. */
export interface InkRows {
  readonly top: number;
  readonly height: number;
}

export function roomFor(inks: Iterable<InkRows>, least: Room): Room {
  let { ascent, descent } = least;
  for (const { top, height } of inks) {
    if (height === 0) continue;
    ascent = Math.max(ascent, top);
    descent = Math.max(descent, height - top);
  }
  return { ascent, descent };
}

/** What is left of rows of `stride` values without the blank ones at the top and the bottom. */
export function inkRows(
  values: Uint8Array,
  stride: number,
  top: number,
  isInk: (value: number) => boolean,
): InkRows {
  const first = values.findIndex(isInk);
  if (first < 0) return { top, height: 0 };
  const blankRows = Math.floor(first / stride);
  return { top: top - blankRows, height: Math.floor(values.findLastIndex(isInk) / stride) + 1 - blankRows };
}
