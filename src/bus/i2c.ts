import type { Packet } from "./bus";
import { CALL_SECONDS } from "./device-files";
import { HardwareBus } from "./hardware";
import { I2cFile } from "./i2c-file";
import type { Lock } from "./lock";
import { throughChannel } from "./multiplexer";
import type { I2cWiring } from "./wiring";

/** The control byte after the address says what the rest of the message is. */
export const COMMANDS_FOLLOW = 0x00;
const DATA_FOLLOWS = 0x40;

const ADDRESS_AND_CONTROL_BYTES = 2;
/** Nine clocks at 400 kHz. The real clock is set in the device tree, and a slower one only makes calls cheaper. */
const BYTE_SECONDS = 9 / 400_000;

export class I2cBus extends HardwareBus {
  readonly packetPrice = ADDRESS_AND_CONTROL_BYTES + CALL_SECONDS / BYTE_SECONDS;
  readonly lengthMultiple = 1;
  private readonly file: I2cFile;

  constructor(
    private readonly wiring: I2cWiring,
    resetPulseMs: number,
  ) {
    const file = new I2cFile(wiring.i2cBus);
    super(wiring, resetPulseMs, [file.path]);
    this.file = file;
  }

  protected openDevice(lock: Lock): Promise<void> {
    return this.file.open(lock);
  }

  protected closeDevice(): void {
    this.file.close();
  }

  protected send(packets: readonly Packet[], lock: Lock): Promise<void> {
    const { i2cAddress, mux } = this.wiring;
    return throughChannel(this.file, lock, mux, async () => {
      for (const { isData, bytes } of packets)
        await this.file.write(lock, i2cAddress, isData ? DATA_FOLLOWS : COMMANDS_FOLLOW, bytes);
    });
  }
}
