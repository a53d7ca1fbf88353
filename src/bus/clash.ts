import { checkSideBySide, type Wiring } from "./wiring";

/** Throws an InputError if the two modules cannot both run on this board. */
export function checkClash(mine: Wiring, other: Wiring, otherName: string): void {
  checkSideBySide(mine, other, otherName);
}
