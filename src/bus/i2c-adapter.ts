import { chunks } from "./devices";
import { deviceError, ERRNO, errnoOf, i2cError, notOpen } from "./errors";
import { type I2cPort, openI2cPort } from "./i2c-port";
import type { Turn } from "./turns";
import type { I2cWiring } from "./wiring";

/** A whole 128×64 frame, and short enough for the kernel's time limit at 100 kHz. */
const LONGEST_WRITE = 1024;
const LONGEST_SMBUS_BLOCK = 32;
const NO_CHANNEL = 0;

/** By device: the multiplexer whose channel could not be closed, and so would pass on a neighbour's bytes. */
const muxLeftOpen = new Map<string, number>();

/** Messages on one I2C bus, whatever its adapter can do, and the way through a TCA9548A. */
export class I2cAdapter {
  readonly device: string;
  private port?: I2cPort;
  private hasPlainWrites = true;

  constructor(private readonly busNumber: number) {
    this.device = `/dev/i2c-${busNumber}`;
  }

  async open(turn: Turn): Promise<void> {
    try {
      const port = (this.port = openI2cPort(this.busNumber));
      this.hasPlainWrites = await turn.transfer(() => port.hasPlainWrites());
    } catch (error) {
      throw deviceError(error, this.device, "i2c");
    }
  }

  close(): void {
    const { port } = this;
    this.port = undefined;
    port?.close();
  }

  /** Sends the bytes in as many messages as it takes, each of which starts with `lead`. */
  async write(address: number, lead: number, bytes: Uint8Array, turn: Turn): Promise<void> {
    const pieces = bytes.length
      ? chunks(bytes, this.hasPlainWrites ? LONGEST_WRITE : LONGEST_SMBUS_BLOCK)
      : [bytes];
    for (const piece of pieces) {
      const message = Buffer.allocUnsafe(piece.length + 1);
      message[0] = lead;
      message.set(piece, 1);
      await this.call(address, turn, (port) =>
        this.hasPlainWrites ? port.write(address, message) : port.writeSmbus(address, message),
      );
    }
  }

  async readByte(address: number, turn: Turn): Promise<void> {
    await this.call(address, turn, (port) => port.readByte(address));
  }

  /** Opens the channel for this work alone: other software may use the multiplexer too, so its state is never assumed. */
  async through(mux: I2cWiring["mux"], turn: Turn, work: () => Promise<void>): Promise<void> {
    const leftOpen = muxLeftOpen.get(this.device);
    if (leftOpen !== undefined && leftOpen !== mux?.address) await this.closeMux(leftOpen, turn);
    // One that has still not answered has no power, and comes back with its channels closed.
    muxLeftOpen.delete(this.device);
    if (!mux) return work();
    muxLeftOpen.set(this.device, mux.address);
    try {
      await this.write(mux.address, 1 << mux.channel, new Uint8Array(), turn);
      await work();
    } finally {
      await this.closeMux(mux.address, turn);
    }
  }

  /** If this fails, it is tried again before the next turn on this bus. */
  private async closeMux(address: number, turn: Turn): Promise<void> {
    for (let attempt = 0; attempt < 3; attempt++) {
      try {
        await this.write(address, NO_CHANNEL, new Uint8Array(), turn);
        muxLeftOpen.delete(this.device);
        return;
      } catch {
        // What the caller needs to hear of is its own write.
      }
    }
  }

  private async call(address: number, turn: Turn, use: (port: I2cPort) => Promise<unknown>): Promise<void> {
    const { port } = this;
    if (!port) throw notOpen(this.device);
    try {
      await turn.transfer(() => use(port));
    } catch (error) {
      // Some adapters claim plain I2C and then refuse long messages. The retry goes in blocks.
      if (errnoOf(error) === ERRNO.EOPNOTSUPP) this.hasPlainWrites = false;
      throw i2cError(error, this.device, address);
    }
  }
}
