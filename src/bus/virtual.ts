import type { Bus, Packet } from "./bus";

/** What is at the other end of a virtual bus. */
export interface Receiver {
  receive(isData: boolean, bytes: Uint8Array): void;
  reset(): void;
}

/** A bus with no wires and no delays. */
export class VirtualBus implements Bus {
  readonly packetPrice = 4;
  readonly lengthMultiple = 1;
  readonly canReset = true;
  readonly canResetHarmlessly = true;
  readonly canSwitchSupply = false;
  onReset?: () => void;

  constructor(private readonly receiver: Receiver) {}

  open(): Promise<void> {
    return Promise.resolve();
  }

  isHeldDown(): Promise<boolean> {
    return Promise.resolve(false);
  }

  write(packets: readonly Packet[]): Promise<void> {
    for (const { isData, bytes } of packets) this.receiver.receive(isData, bytes);
    return Promise.resolve();
  }

  reset(): Promise<void> {
    this.receiver.reset();
    this.onReset?.();
    return Promise.resolve();
  }

  skipReset(): Promise<void> {
    return Promise.resolve();
  }

  switchSupply(): Promise<void> {
    return Promise.resolve();
  }

  wait(): Promise<void> {
    return Promise.resolve();
  }

  close(): Promise<void> {
    return Promise.resolve();
  }
}
