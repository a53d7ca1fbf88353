import { loads } from "../system/library";
import { chunks } from "./device-files";
import { deviceError, ERRNO, errnoOf, i2cError, notOpen } from "./errors";
import type { I2cCalls } from "./i2c-calls";
import { openWithIoctls } from "./i2c-ioctl";
import { loadI2cPackage, openWithPackage } from "./i2c-package";
import { loadKoffi } from "./ioctl";
import type { Lock } from "./lock";

/** The bytes that follow a message's first, for each way of writing. An adapter that refuses one way gets the next. */
const WAYS = {
  // A sensor gets the bus within 25 ms at 100 kHz.
  long: { payload: 254, next: "short" },
  short: { payload: 32, next: "smbus" },
  smbus: { payload: 32, next: undefined },
} as const;

/** More messages in one call would put off the notice of a hang. */
const MESSAGES_IN_CALL = 8;
/** Nine clocks at 100 kHz. */
const SLOW_BYTE_MS = 0.09;

/** One /dev/i2c-N. It cuts a write into messages that the adapter behind it takes. */
export class I2cFile {
  readonly path: string;
  private calls?: I2cCalls;
  private way: keyof typeof WAYS = "long";

  constructor(private readonly busNumber: number) {
    this.path = `/dev/i2c-${busNumber}`;
  }

  async open(lock: Lock): Promise<void> {
    try {
      // koffi comes first, since only it can send several messages in one call.
      const usesPackage = !loads(loadKoffi) && loads(loadI2cPackage);
      this.calls = usesPackage ? openWithPackage(this.busNumber) : openWithIoctls(this.path);
      this.way = (await lock.watch(this.calls.hasPlainWrites())) ? "long" : "smbus";
    } catch (error) {
      throw deviceError(error, this.path, "i2c");
    }
  }

  close(): void {
    const { calls } = this;
    this.calls = undefined;
    calls?.close();
  }

  /** Sends the bytes in as many messages as it takes, each of which starts with `lead`. */
  async write(
    lock: Lock,
    address: number,
    lead: number,
    bytes: Uint8Array = new Uint8Array(),
  ): Promise<void> {
    let sent = 0;
    for (;;) {
      const { payload, next } = WAYS[this.way];
      const portion = bytes.subarray(sent, sent + payload * (this.way === "smbus" ? 1 : MESSAGES_IN_CALL));
      try {
        await lock.watch(
          this.send(address, toMessages(lead, portion, payload)),
          portion.length * SLOW_BYTE_MS,
        );
        sent += portion.length;
        if (sent === bytes.length) return;
      } catch (error) {
        // An adapter refuses a message before it sends any of it, and the first of a call is the longest.
        const isRefused = errnoOf(error) === ERRNO.EOPNOTSUPP || errnoOf(error) === ERRNO.EINVAL;
        if (!isRefused || !next) throw i2cError(error, this.path, address);
        this.way = next;
      }
    }
  }

  async readByte(lock: Lock, address: number): Promise<void> {
    try {
      await lock.watch(this.openCalls().readByte(address));
    } catch (error) {
      throw i2cError(error, this.path, address);
    }
  }

  private send(address: number, messages: readonly Buffer[]): Promise<unknown> {
    const calls = this.openCalls();
    return this.way === "smbus" ? calls.writeSmbus(address, messages[0]) : calls.write(address, messages);
  }

  private openCalls(): I2cCalls {
    if (!this.calls) throw notOpen(this.path);
    return this.calls;
  }
}

function toMessages(lead: number, bytes: Uint8Array, payload: number): Buffer[] {
  return Array.from(bytes.length > 0 ? chunks(bytes, payload) : [bytes], (piece) => {
    const message = Buffer.allocUnsafe(piece.length + 1);
    message[0] = lead;
    message.set(piece, 1);
    return message;
  });
}
