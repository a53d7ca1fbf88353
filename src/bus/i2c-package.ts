// I2C through the package i2c-bus.
import type * as I2cBus from "i2c-bus";
import { library } from "../system/library";
import { shortWrite } from "./device-files";
import { AddressRefused, ERRNO, errnoOf } from "./errors";
import type { I2cCalls } from "./i2c-calls";

export const loadI2cPackage = library<typeof I2cBus>("i2c-bus");

/** A missing or forbidden device shows on first use. */
export function openWithPackage(busNumber: number): I2cCalls {
  const bus = loadI2cPackage().openSync(busNumber);
  const calls = bus.promisifiedBus();
  // The package's asynchronous close keeps stale descriptors.
  const close = (): void => bus.closeSync();

  /** The package keeps a descriptor whose address was refused, and its next write would go to address 0. */
  async function dropIfUnaimed<T>(call: Promise<T>): Promise<T> {
    try {
      return await call;
    } catch (error) {
      if ((Object(error) as { syscall?: unknown }).syscall !== "setAddr") throw error;
      close();
      throw errnoOf(error) === ERRNO.EBUSY ? new AddressRefused() : error;
    }
  }

  return {
    hasPlainWrites: async () => (await calls.i2cFuncs()).i2c,
    async write(address, messages) {
      for (const message of messages) {
        const { bytesWritten } = await dropIfUnaimed(calls.i2cWrite(address, message.length, message));
        if (bytesWritten < message.length) throw shortWrite();
      }
    },
    writeSmbus: (address, message) =>
      dropIfUnaimed<unknown>(
        message.length === 1
          ? calls.sendByte(address, message[0])
          : calls.writeI2cBlock(address, message[0], message.length - 1, message.subarray(1)),
      ),
    readByte: (address) => dropIfUnaimed(calls.receiveByte(address)),
    close,
  };
}
