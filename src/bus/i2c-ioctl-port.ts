// I2C with nothing but ioctl() and write() on the device file (linux/i2c-dev.h).
import fs from "node:fs";
import { writeDevice } from "./devices";
import { ERRNO } from "./errors";
import type { I2cPort } from "./i2c-port";
import { errnoError, loadIoctl, loadKoffi } from "./ioctl";

const I2C_SLAVE = 0x0703;
const I2C_FUNCS = 0x0705;
const I2C_SMBUS = 0x0720;
const FUNC_PLAIN_I2C = 0x01;
const SMBUS = { write: 0, read: 1, byte: 1, i2cBlock: 8, dataSize: 34 };

interface SmbusCall {
  readonly direction: number;
  readonly command: number;
  readonly size: number;
  readonly data: Buffer;
}

export function openIoctlI2cPort(path: string): I2cPort {
  const { ioctl } = loadIoctl("i2c-bus");
  let fd: number | undefined;
  const device = (): number => (fd ??= fs.openSync(path, "r+"));
  const aimedAt = (address: number): number => {
    ioctl(device(), I2C_SLAVE, address);
    return device();
  };
  return {
    hasPlainWrites() {
      const functions = Buffer.alloc(8);
      ioctl(device(), I2C_FUNCS, functions);
      return Promise.resolve(Boolean(functions[0] & FUNC_PLAIN_I2C));
    },
    write: (address, bytes) => writeDevice(aimedAt(address), bytes),
    writeSmbus(address, bytes) {
      const data = Buffer.alloc(SMBUS.dataSize);
      data[0] = bytes.copy(data, 1, 1);
      const size = bytes.length === 1 ? SMBUS.byte : SMBUS.i2cBlock;
      return callSmbus(aimedAt(address), { direction: SMBUS.write, command: bytes[0], size, data });
    },
    readByte(address) {
      const data = Buffer.alloc(SMBUS.dataSize);
      return callSmbus(aimedAt(address), { direction: SMBUS.read, command: 0, size: SMBUS.byte, data });
    },
    close() {
      if (fd !== undefined) fs.closeSync(fd);
      fd = undefined;
    },
  };
}

type AsyncIoctl = (
  fd: number,
  request: number,
  call: SmbusCall,
  done: (error: Error | null, result: number) => void,
) => void;

let smbusIoctl: AsyncIoctl | undefined;

function callSmbus(fd: number, call: SmbusCall): Promise<void> {
  return new Promise((resolve, reject) => {
    const koffi = loadKoffi();
    if (!smbusIoctl) {
      const struct = koffi.struct({ direction: "uint8", command: "uint8", size: "uint32", data: "void *" });
      smbusIoctl = koffi
        .load(null)
        .func("ioctl", "int", ["int", "unsigned long", koffi.pointer(struct)]).async;
    }
    smbusIoctl(fd, I2C_SMBUS, call, (error, result) => {
      // errno belongs to the thread that made the call. A missing answer is by far the likeliest cause.
      if (error ?? result < 0) reject(error ?? errnoError(ERRNO.ENXIO));
      else resolve();
    });
  });
}
