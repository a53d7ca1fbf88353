import type { Bus, Packet } from "./bus";
import { BusError, Interrupted } from "./errors";
import type { LineUser } from "./gpio-outputs";
import { type Lock, withLock } from "./lock";
import { lockNameOf, Pins } from "./pins";
import { pinsOf, type Wiring } from "./wiring";

/**
 * What all real buses have in common: the control pins, and taking turns with the neighbours.
 *
 * A bus is new until `open`, which claims its pins and opens its device. After a fault, `open` opens the device anew and
 * keeps the pins. After `close`, every call rejects. A subclass frames packets and moves them, always under the lock.
 */
export abstract class HardwareBus implements Bus {
  abstract readonly packetPrice: number;
  abstract readonly lengthMultiple: number;
  readonly canReset: boolean;
  readonly canSwitchSupply: boolean;
  onReset?: () => void;
  onHeldUp?: (cause: BusError) => void;
  protected readonly pins: Pins;
  private readonly lineUser: LineUser;
  /** What is locked for a write, for a change of the supply, and to claim or release the pins. */
  private readonly wires: Record<"write" | "supply" | "pins", string[]>;
  private resets = 0;
  private isClosed = false;

  /** `deviceWires` name what the device shares with other modules. The first is its name in messages. */
  constructor(wiring: Wiring, resetPulseMs: number, deviceWires: readonly string[]) {
    const onPulse = (): void => {
      this.resets++;
      this.onReset?.();
    };
    this.lineUser = { pulseMs: resetPulseMs, onPulse };
    this.pins = new Pins(wiring, this.lineUser);
    this.canReset = wiring.resetPin !== undefined;
    this.canSwitchSupply = wiring.vccPin !== undefined;
    const pins = pinsOf(wiring);
    const namesOf = (...fields: string[]): string[] =>
      pins.filter(({ field }) => fields.includes(field)).map(lockNameOf);
    this.wires = {
      write: [...deviceWires, ...namesOf("dcPin", "resetPin")],
      supply: namesOf("vccPin"),
      pins: pins.map(lockNameOf),
    };
  }

  protected abstract openDevice(lock: Lock): Promise<void>;
  protected abstract closeDevice(lock: Lock): Promise<void> | void;
  protected abstract send(packets: readonly Packet[], lock: Lock): Promise<void>;

  get canResetHarmlessly(): boolean {
    const users = this.pins.reset?.users;
    return users !== undefined && [...users].every((user) => user === this.lineUser || user.isFailing);
  }

  async open(): Promise<void> {
    await this.locked(this.wires.pins, (lock) => this.pins.claim(lock));
    await this.locked(this.wires.write, async (lock) => {
      await this.closeDevice(lock);
      await this.openDevice(lock);
    });
  }

  isHeldDown(): Promise<boolean> {
    return this.locked(this.wires.pins, async (lock) => {
      const levels = [await this.pins.reset?.read(lock), await this.pins.supply?.read(lock)];
      return levels.includes(0);
    });
  }

  write(packets: readonly Packet[]): Promise<void> {
    const { resets, pins } = this;
    return this.locked(this.wires.write, async (lock) => {
      if (resets !== this.resets) throw new Interrupted();
      await pins.restStrobe(lock);
      await pins.select?.set(lock, 0);
      try {
        await this.send(packets, lock);
        this.lineUser.isFailing = false;
      } catch (error) {
        this.lineUser.isFailing = true;
        throw error;
      } finally {
        await pins.select?.set(lock, 1);
      }
    });
  }

  async reset(): Promise<void> {
    const { resets } = this;
    // Neighbours that start in the same deploy get to claim the line, so that one pulse serves them all.
    await this.wait(0);
    return this.locked(this.wires.write, async (lock) => {
      const line = this.pins.reset;
      await this.pins.restStrobe(lock);
      if (!line || resets !== this.resets) return;
      await line.set(lock, 0);
      await this.wait(Math.max(...[...line.users].map((user) => user.pulseMs ?? 0)));
      await line.set(lock, 1);
      for (const user of line.users) user.onPulse?.();
    });
  }

  skipReset(): Promise<void> {
    return this.locked(this.wires.write, async (lock) => this.pins.reset?.set(lock, 1));
  }

  switchSupply(on: boolean): Promise<void> {
    return this.locked(this.wires.supply, async (lock) => {
      this.lineUser.needsHigh = on;
      await this.pins.supply?.followNeeds(lock);
    });
  }

  wait(ms: number): Promise<void> {
    // Timers round to the millisecond, and a datasheet's delay is a minimum.
    return new Promise((resolve) => setTimeout(resolve, ms + 2));
  }

  /** A descriptor must not be closed under a transfer, so this waits its turn like any other call. */
  close(): Promise<void> {
    this.isClosed = true;
    return withLock({ wires: [...this.wires.write, ...this.wires.pins] }, async (lock) => {
      try {
        await this.closeDevice(lock);
      } finally {
        await this.pins.release(lock);
      }
    });
  }

  private async locked<T>(wires: readonly string[], work: (lock: Lock) => Promise<T>): Promise<T> {
    this.checkNotClosed();
    return withLock({ wires, onHeldUp: (cause) => this.onHeldUp?.(cause) }, (lock) => {
      this.checkNotClosed();
      return work(lock);
    });
  }

  private checkNotClosed(): void {
    if (this.isClosed) throw new BusError("stopped", "the display was stopped");
  }
}
