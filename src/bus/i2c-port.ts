// An open I2C adapter: through i2c-bus, or through ioctls where that did not build.
import type * as I2cBus from "i2c-bus";
import { library } from "../system/library";
import { shortWrite } from "./devices";
import { openIoctlI2cPort } from "./i2c-ioctl-port";

export interface I2cPort {
  /** False on an adapter that offers only SMBus calls. */
  hasPlainWrites(): Promise<boolean>;
  write(address: number, bytes: Buffer): Promise<void>;
  /** The same bytes on the wire as `write`, as an SMBus call: one byte, and up to 32 more. */
  writeSmbus(address: number, bytes: Buffer): Promise<void>;
  readByte(address: number): Promise<unknown>;
  close(): void;
}

const loadI2cBus = library<typeof I2cBus>("i2c-bus");

/** A missing or forbidden device shows on first use. */
export function openI2cPort(busNumber: number): I2cPort {
  let i2c: typeof I2cBus;
  try {
    i2c = loadI2cBus();
  } catch {
    return openIoctlI2cPort(`/dev/i2c-${busNumber}`);
  }
  const bus = i2c.openSync(busNumber);
  const calls = bus.promisifiedBus();
  return {
    hasPlainWrites: async () => (await calls.i2cFuncs()).i2c,
    async write(address, bytes) {
      const failure = shortWrite((await calls.i2cWrite(address, bytes.length, bytes)).bytesWritten, bytes);
      if (failure) throw failure;
    },
    async writeSmbus(address, bytes) {
      if (bytes.length === 1) await calls.sendByte(address, bytes[0]);
      else await calls.writeI2cBlock(address, bytes[0], bytes.length - 1, bytes.subarray(1));
    },
    readByte: (address) => calls.receiveByte(address),
    // The library's asynchronous close keeps stale descriptors.
    close: () => bus.closeSync(),
  };
}
