import { loads } from "../system/library";
import type { Packet } from "./bus";
import { CALL_SECONDS, chunks } from "./device-files";
import { deviceError, notOpen } from "./errors";
import { HardwareBus } from "./hardware";
import { loadKoffi } from "./ioctl";
import type { Lock } from "./lock";
import { longestSpiMessage, openSpiFile, type SpiFile } from "./spi-file";
import { spiPathOf, type SpiWiring } from "./wiring";

/** Eight 9-bit words fill nine bytes. What a chip does with an unfinished word is not documented. */
const WORDS_IN_GROUP = 8;
const BYTES_IN_GROUP = 9;
/** The wire idles between two calls. Sending many messages in one takes a call for the clock, so it pays beyond these. */
const FEW_MESSAGES = 3;
/** The kernel's limit for one writev. */
const MOST_PARTS = 1024;

/** SPI on four wires, where a GPIO line is D/C#, or on three, where that level is a ninth bit before each byte. */
export class SpiBus extends HardwareBus {
  readonly packetPrice: number;
  readonly lengthMultiple: number;
  private readonly path: string;
  private readonly byteSeconds: number;
  private file?: SpiFile;
  private hasKoffi?: boolean;
  private longestMessage = 0;

  constructor(
    private readonly wiring: SpiWiring,
    resetPulseMs: number,
  ) {
    // The selects of one SPI bus share its clock and data wires, which a module with a csPin hears.
    super(wiring, resetPulseMs, [spiPathOf(wiring), `SPI ${wiring.spiBus}`]);
    this.path = spiPathOf(wiring);
    this.byteSeconds = 8 / wiring.spiHz;
    // On three wires all packets go in one stream, so one more costs nothing.
    this.packetPrice = wiring.bus === "spi3" ? 0 : CALL_SECONDS / this.byteSeconds;
    this.lengthMultiple = wiring.bus === "spi3" ? WORDS_IN_GROUP : 1;
  }

  protected async openDevice(lock: Lock): Promise<void> {
    try {
      this.file = await lock.watch(openSpiFile(this.wiring));
    } catch (error) {
      throw deviceError(error, this.path, "spi");
    }
    const longest = longestSpiMessage();
    this.longestMessage = this.wiring.bus === "spi3" ? longest - (longest % BYTES_IN_GROUP) : longest;
  }

  protected async closeDevice(lock: Lock): Promise<void> {
    const { file } = this;
    this.file = undefined;
    if (file) await lock.watch(file.close());
  }

  protected async send(packets: readonly Packet[], lock: Lock): Promise<void> {
    const { file } = this;
    if (!file) throw notOpen(this.path);
    const runs = this.wiring.bus === "spi3" ? [{ isData: false, bytes: packWords(packets) }] : packets;
    try {
      if (file.setClock) await lock.watch(file.setClock());
      for (const { isData, bytes } of runs) {
        await this.pins.dc?.set(lock, Number(isData));
        await this.sendRun(file, bytes, lock);
      }
    } catch (error) {
      throw deviceError(error, this.path, "spi");
    }
  }

  private async sendRun(file: SpiFile, bytes: Uint8Array, lock: Lock): Promise<void> {
    const messages = [...chunks(bytes, this.longestMessage)];
    const msFor = ({ length }: Uint8Array): number => length * this.byteSeconds * 1000;
    const isWorthOneCall = messages.length > FEW_MESSAGES && messages.length <= MOST_PARTS;
    if (isWorthOneCall && (this.hasKoffi ??= loads(loadKoffi)))
      await lock.watch(file.writeMany(messages), msFor(bytes));
    else for (const message of messages) await lock.watch(file.write(message), msFor(message));
  }
}

/** A word is the D/C level and then the byte. The Raspberry Pi's controller takes only 8-bit words. */
function packWords(packets: readonly Packet[]): Uint8Array {
  const words = packets.reduce((count, packet) => count + packet.bytes.length, 0);
  const packed = new Uint8Array(Math.ceil((words * 9) / 8));
  let bit = 0;
  for (const { isData, bytes } of packets) {
    for (const byte of bytes) {
      const shifted = (isData ? 0x100 | byte : byte) << (7 - (bit & 7));
      packed[bit >> 3] |= shifted >> 8;
      packed[(bit >> 3) + 1] = shifted;
      bit += 9;
    }
  }
  return packed;
}
