// An open /dev/spidevB.D: through spi-device, or through ioctls where that did not build. Even opening, setting up and
// closing wait while another program's transfer has the controller, so none of it is done on the main thread.
import fs from "node:fs";
import type * as SpiDevice from "spi-device";
import { library } from "../system/library";
import { checkNotBootFlash } from "./boot-flash";
import { closeFile, openFile, writeMessage } from "./device-files";
import { loadIoctls } from "./ioctl";
import { spiPathOf, type SpiWiring } from "./wiring";
import { writeInOneCall } from "./writev";

export interface SpiFile {
  /** Set where a write carries no clock. The file then has one clock for all modules and programs that share it. */
  setClock?(): Promise<unknown>;
  write(bytes: Uint8Array): Promise<void>;
  /** A transfer for each message, all in one call. It needs koffi. */
  writeMany(messages: readonly Uint8Array[]): Promise<void>;
  close(): Promise<void>;
}

/** The chips sample on the rising edge. */
const MODE = 0;
const SPI_IOC_WR_MODE = 0x40016b01;
const SPI_IOC_WR_MAX_SPEED_HZ = 0x40046b04;

const loadSpiDevice = library<typeof SpiDevice>("spi-device");

export function openSpiFile(wiring: SpiWiring): Promise<SpiFile> {
  checkNotBootFlash(wiring.spiBus);
  let spi: typeof SpiDevice;
  try {
    spi = loadSpiDevice();
  } catch {
    return openWithIoctls(wiring);
  }
  return openWithPackage(spi, wiring);
}

async function openWithPackage(spi: typeof SpiDevice, wiring: SpiWiring): Promise<SpiFile> {
  const { spiBus, spiDevice, spiHz } = wiring;
  /** The package keeps its descriptor to itself, so `writeMany` opens one more. */
  let plain: SpiFile | undefined;
  let device: SpiDevice.SpiDevice;
  await called((done) => (device = spi.open(spiBus, spiDevice, { mode: MODE, maxSpeedHz: spiHz }, done)));
  return {
    write(bytes) {
      const sendBuffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
      return called((done) =>
        device.transfer([{ sendBuffer, byteLength: bytes.length, speedHz: spiHz }], done),
      );
    },
    async writeMany(messages) {
      plain ??= await openWithIoctls(wiring);
      await plain.setClock?.();
      await plain.writeMany(messages);
    },
    async close() {
      await Promise.all([plain?.close(), called((done) => device.close(done))]);
    },
  };
}

function called(call: (done: (error: Error | null | undefined) => void) => unknown): Promise<void> {
  return new Promise((resolve, reject) => {
    call((error) => (error ? reject(error) : resolve()));
  });
}

async function openWithIoctls(wiring: SpiWiring): Promise<SpiFile> {
  const { ioctlInPool } = loadIoctls("spi-device");
  const clock = Buffer.alloc(4);
  clock.writeUInt32LE(wiring.spiHz);
  const fd = await openFile(spiPathOf(wiring), "r+");
  try {
    await ioctlInPool(fd, SPI_IOC_WR_MODE, Buffer.alloc(1, MODE));
  } catch (error) {
    await closeFile(fd);
    throw error;
  }
  return {
    setClock: () => ioctlInPool(fd, SPI_IOC_WR_MAX_SPEED_HZ, clock),
    write: (bytes) => writeMessage(fd, bytes),
    writeMany: (messages) => writeInOneCall(fd, messages),
    close: () => closeFile(fd),
  };
}

const DEFAULT_BUFFER_SIZE = 4096;
/** arm64 kernels round each transfer up to this before they compare it with their buffer. */
const DMA_ALIGNMENT = 128;

/** The most bytes that spidev takes in one message. */
export function longestSpiMessage(): number {
  let size = DEFAULT_BUFFER_SIZE;
  try {
    size = Number(fs.readFileSync("/sys/module/spidev/parameters/bufsiz", "utf8")) || size;
  } catch {
    // Containers often hide /sys.
  }
  return size < DMA_ALIGNMENT ? size : size - (size % DMA_ALIGNMENT);
}
