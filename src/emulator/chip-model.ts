import type { Commands } from "./command";
import type { Geometry, State } from "./state";

/** A chip as its datasheet describes it: the size of its RAM, its registers after a reset, and what each opcode does. */
export interface ChipModel extends Geometry {
  readonly commands: Commands;
  /** The reset values that differ from most chips'. */
  readonly afterReset: Partial<State>;
  /** Set where arguments travel with D/C# high, so that pixels need this command in front of them. */
  readonly writeRamOpcode?: number;
  /** Whether it can make the panel supply on a module. */
  readonly hasPump?: boolean;
  /** Set where upright glass shows each group of so many pixels in the reverse of the order in which they came. */
  readonly backwardsGroup?: number;
  /** The common at which a reversed scan starts, where that is not the last one of the multiplex. */
  readonly reversedScanStart?: (multiplex: number) => number;
}
