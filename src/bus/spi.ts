import type { Packet } from "./bus";
import { CALL_SECONDS, type Carrier } from "./carrier";
import { chunks } from "./devices";
import { deviceError, notOpen } from "./errors";
import type { Pins } from "./pins";
import { longestSpiMessage, openSpiPort, spiPath, type SpiPort } from "./spi-port";
import type { Turn } from "./turns";
import type { SpiWiring } from "./wiring";

/** Eight 9-bit words fill nine bytes. What a chip does with an unfinished word is not documented. */
const WORDS_IN_GROUP = 8;
const BYTES_IN_GROUP = 9;

export class SpiCarrier implements Carrier {
  readonly device: string;
  readonly packetPrice: number;
  readonly lengthMultiple: number;
  private readonly byteSeconds: number;
  private port?: SpiPort;
  private longestMessage = 0;

  constructor(
    private readonly wiring: SpiWiring,
    private readonly pins: Pins,
  ) {
    this.device = spiPath(wiring);
    this.byteSeconds = 8 / wiring.spiHz;
    // On three wires all packets go in one stream, so one more costs nothing.
    this.packetPrice = wiring.bus === "spi3" ? 0 : CALL_SECONDS / this.byteSeconds;
    this.lengthMultiple = wiring.bus === "spi3" ? WORDS_IN_GROUP : 1;
  }

  open(): void {
    try {
      this.port = openSpiPort(this.wiring);
      this.longestMessage = longestSpiMessage();
    } catch (error) {
      throw deviceError(error, this.device, "spi");
    }
  }

  async write(packets: readonly Packet[], turn: Turn): Promise<void> {
    if (this.wiring.bus === "spi3") {
      return this.send(
        packWords(packets),
        this.longestMessage - (this.longestMessage % BYTES_IN_GROUP),
        turn,
      );
    }
    for (const { isData, bytes } of packets) {
      this.pins.dc?.set(Number(isData));
      await this.send(bytes, this.longestMessage, turn);
    }
  }

  close(): void {
    const { port } = this;
    this.port = undefined;
    port?.close();
  }

  private async send(bytes: Uint8Array, longest: number, turn: Turn): Promise<void> {
    const { port } = this;
    if (!port) throw notOpen(this.device);
    try {
      for (const piece of chunks(bytes, longest)) {
        await turn.transfer(() => port.write(piece), piece.length * this.byteSeconds * 1000);
      }
    } catch (error) {
      throw deviceError(error, this.device, "spi");
    }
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
