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

/** The wires to one module. It carries commands and data, and knows no chip. Its calls throw BusErrors. */
export interface Bus extends BusTraits {
  readonly canReset: boolean;
  readonly canSwitchSupply: boolean;
  /** Called when RES# was pulsed, for this module or for a neighbour on the same line. */
  onReset?: () => void;
  /** Opens the devices, or opens them anew after a fault. */
  open(): Promise<void>;
  write(packets: readonly Packet[]): Promise<void>;
  /** Pulses RES#, unless a neighbour does so first. */
  reset(): Promise<void>;
  /** Holds RES# high, for a module that is to keep its state. */
  skipReset(): void;
  /** A supply that is shared stays on while any of its modules needs it. */
  switchSupply(on: boolean): void;
  /** Lets time pass for the module. */
  wait(ms: number): Promise<void>;
  /** It resolves once all is released, which a hung transfer can put off for ever. */
  close(): Promise<void>;
}
