import defer * as gpio from "./gpio-chip";
import { checkSideBySide, isSpelledAlike, type SameLine, type Wiring } from "./wiring";

/** Throws an InputError if the two modules cannot both run on this board. It never waits for a wire. */
export function checkClash(mine: Wiring, other: Wiring, otherName: string): void {
  checkSideBySide(mine, other, otherName, isSameLineOnBoard);
}

const isSameLineOnBoard: SameLine = (a, b) => {
  if (a.line !== b.line) return false;
  if (isSpelledAlike(a, b)) return true;
  try {
    return gpio.findChip(a.chip).name === gpio.findChip(b.chip).name;
  } catch {
    // The display will report the chip that it cannot open. Once it can, the register of lines has the last word.
    return false;
  }
};
