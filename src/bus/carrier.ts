import type { BusTraits, Packet } from "./bus";
import type { Turn } from "./turns";

/** The part of a bus that frames packets and moves them. It is only called during its module's turn. */
export interface Carrier extends BusTraits {
  /** What it shares with other modules, and its name in messages. */
  readonly device: string;
  open(turn: Turn): Promise<void> | void;
  write(packets: readonly Packet[], turn: Turn): Promise<void>;
  close(): void;
}

/** About what a call through libuv's threads into the kernel takes on a Raspberry Pi. */
export const CALL_SECONDS = 60e-6;
