import type { Size } from "../../box";

export interface Ink extends Size {
  readonly coverage: Uint8Array;
}

export interface GlyphInk extends Ink {
  /** From the pen to the left edge, and from the baseline up to the top edge. */
  readonly left: number;
  readonly top: number;
}

export const NO_INK: GlyphInk = { left: 0, top: 0, width: 0, height: 0, coverage: new Uint8Array(0) };

/** Ink in its place in a line. `rise` lifts it off the baseline, as a mark above another needs. */
export interface PlacedInk {
  readonly ink: GlyphInk;
  readonly pen: number;
  readonly rise: number;
}

/** A stretch of text, drawn. */
export interface InkedText {
  readonly inks: readonly PlacedInk[];
  readonly advance: number;
}
