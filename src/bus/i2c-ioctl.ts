// I2C with nothing but ioctl() and writes on the device file (linux/i2c-dev.h).
import fs from "node:fs";
import { writeMessage } from "./device-files";
import { AddressRefused, ERRNO, errnoOf, libraryMissing } from "./errors";
import type { I2cCalls } from "./i2c-calls";
import { callInPool, type CFunction, loadIoctls, loadKoffi, loadLibc } from "./ioctl";
import { writeInOneCall } from "./writev";

const I2C_SLAVE = 0x0703;
const I2C_FUNCS = 0x0705;
const I2C_SMBUS = 0x0720;
const FUNC_PLAIN_I2C = 0x01;
const SMBUS = { write: 0, read: 1, byte: 1, i2cBlock: 8, dataSize: 34 };

/** Opening, closing, aiming and asking for the adapter's functions never wait for the bus. */
export function openWithIoctls(path: string): I2cCalls {
  const { ioctl, isKoffi } = loadIoctls("i2c-bus");
  const fd = fs.openSync(path, "r+");

  function aimAt(address: number): void {
    try {
      ioctl(fd, I2C_SLAVE, address);
    } catch (error) {
      throw errnoOf(error) === ERRNO.EBUSY ? new AddressRefused() : error;
    }
  }

  async function callSmbus(address: number, call: SmbusCall): Promise<void> {
    if (!isKoffi) throw libraryMissing("i2c-bus", "SMBus calls need it, or koffi");
    aimAt(address);
    await callInPool((smbusIoctl ??= declareSmbus()), fd, I2C_SMBUS, call);
  }

  return {
    hasPlainWrites() {
      const functions = Buffer.alloc(8);
      ioctl(fd, I2C_FUNCS, functions);
      return Promise.resolve(Boolean(functions[0] & FUNC_PLAIN_I2C));
    },
    async write(address, messages) {
      aimAt(address);
      if (isKoffi && messages.length > 1) await writeInOneCall(fd, messages);
      else for (const message of messages) await writeMessage(fd, message);
    },
    writeSmbus(address, message) {
      const data = Buffer.alloc(SMBUS.dataSize);
      data[0] = message.copy(data, 1, 1);
      const size = message.length === 1 ? SMBUS.byte : SMBUS.i2cBlock;
      return callSmbus(address, { direction: SMBUS.write, command: message[0], size, data });
    },
    readByte(address) {
      const data = Buffer.alloc(SMBUS.dataSize);
      return callSmbus(address, { direction: SMBUS.read, command: 0, size: SMBUS.byte, data });
    },
    close: () => fs.closeSync(fd),
  };
}

interface SmbusCall {
  readonly direction: number;
  readonly command: number;
  readonly size: number;
  readonly data: Buffer;
}

let smbusIoctl: CFunction | undefined;

function declareSmbus(): CFunction {
  const koffi = loadKoffi();
  const call = koffi.struct({ direction: "uint8", command: "uint8", size: "uint32", data: "void *" });
  return loadLibc().func("ioctl", "int", ["int", "unsigned long", koffi.pointer(call)]);
}
