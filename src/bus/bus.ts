import type { BusError } from "./errors";

/** Bytes that go to the chip with D/C# at one level. */
export interface Packet {
  readonly isData: boolean;
  readonly bytes: Uint8Array;
}

export interface BusTraits {
  /** What one more packet costs, in the time of a byte: its framing, and the call into the kernel. */
  readonly packetPrice: number;
  /** A write has to be a multiple of this many bytes long. */
  readonly lengthMultiple: number;
}

/** The wires to one module. It carries commands and data, and knows no chip. Its calls reject with BusErrors. */
export interface Bus extends BusTraits {
  readonly canReset: boolean;
  /** Whether RES# can be pulsed without blanking a neighbour that works. */
  readonly canResetHarmlessly: boolean;
  readonly canSwitchSupply: boolean;
  /** Called when RES# was pulsed, for this module or for a neighbour on the same line. */
  onReset?: () => void;
  /** Called when a call of this bus is held up by a fault. The call stays pending, and may still succeed. */
  onHeldUp?: (cause: BusError) => void;
  /** Opens the devices, or opens them anew after a fault. The module notices nothing of it. */
  open(): Promise<void>;
  /** Whether RES# or the supply line is low, as it may be once the kernel has had the line back. */
  isHeldDown(): Promise<boolean>;
  write(packets: readonly Packet[]): Promise<void>;
  /** Pulses RES#, unless a neighbour does so first. */
  reset(): Promise<void>;
  /** Holds RES# high, for a module that is to keep its state. */
  skipReset(): Promise<void>;
  /** A supply that is shared stays on while any of its modules needs it. */
  switchSupply(on: boolean): Promise<void>;
  /** Lets time pass for the module. */
  wait(ms: number): Promise<void>;
  /** It resolves once all is released, which a hung transfer can put off for ever. */
  close(): Promise<void>;
}
