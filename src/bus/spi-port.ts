// An open SPI device: through spi-device, or through ioctls where that did not build.
import fs from "node:fs";
import type * as SpiDevice from "spi-device";
import { library } from "../system/library";
import { checkNotBootFlash } from "./boot-flash";
import { openDevice, writeDevice } from "./devices";
import { loadIoctl } from "./ioctl";
import type { SpiWiring } from "./wiring";

export interface SpiPort {
  write(bytes: Uint8Array): Promise<void>;
  close(): void;
}

/** The chips sample on the rising edge. */
const MODE = 0;
const SPI_IOC_WR_MODE = 0x40016b01;
const SPI_IOC_WR_MAX_SPEED_HZ = 0x40046b04;

const loadSpiDevice = library<typeof SpiDevice>("spi-device");

export function spiPath({ spiBus, spiDevice }: SpiWiring): string {
  return `/dev/spidev${spiBus}.${spiDevice}`;
}

export function openSpiPort(wiring: SpiWiring): SpiPort {
  checkNotBootFlash(wiring.spiBus);
  let spi: typeof SpiDevice;
  try {
    spi = loadSpiDevice();
  } catch {
    return openIoctlPort(wiring);
  }
  const device = spi.openSync(wiring.spiBus, wiring.spiDevice, { mode: MODE, maxSpeedHz: wiring.spiHz });
  return {
    write: (bytes) =>
      new Promise((resolve, reject) => {
        const sendBuffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
        device.transfer([{ sendBuffer, byteLength: bytes.length, speedHz: wiring.spiHz }], (error) => {
          if (error) reject(error);
          else resolve();
        });
      }),
    close: () => device.closeSync(),
  };
}

function openIoctlPort(wiring: SpiWiring): SpiPort {
  const { ioctl } = loadIoctl("spi-device");
  const speed = Buffer.alloc(4);
  speed.writeUInt32LE(wiring.spiHz);
  const fd = openDevice(spiPath(wiring), (opened) => ioctl(opened, SPI_IOC_WR_MODE, Buffer.from([MODE])));
  return {
    write(bytes) {
      // The clock belongs to the device file, which modules with a csPin share.
      ioctl(fd, SPI_IOC_WR_MAX_SPEED_HZ, speed);
      return writeDevice(fd, bytes);
    },
    close: () => fs.closeSync(fd),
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
