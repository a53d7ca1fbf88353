import { CALL_SECONDS, type Carrier } from "./carrier";
import { I2cAdapter } from "./i2c-adapter";
import type { I2cWiring } from "./wiring";

/** The control byte after the address says what the rest of the message is. */
export const COMMANDS_FOLLOW = 0x00;
const DATA_FOLLOWS = 0x40;

const ADDRESS_AND_CONTROL_BYTES = 2;
/** Nine clocks at 400 kHz. The real clock is set in the device tree, and a slower one only makes calls cheaper. */
const BYTE_SECONDS = 9 / 400_000;

export function i2cCarrier({ i2cBus, i2cAddress, mux }: I2cWiring): Carrier {
  const adapter = new I2cAdapter(i2cBus);
  return {
    device: adapter.device,
    packetPrice: ADDRESS_AND_CONTROL_BYTES + CALL_SECONDS / BYTE_SECONDS,
    lengthMultiple: 1,
    open: (turn) => adapter.open(turn),
    close: () => adapter.close(),
    write: (packets, turn) =>
      adapter.through(mux, turn, async () => {
        for (const { isData, bytes } of packets) {
          await adapter.write(i2cAddress, isData ? DATA_FOLLOWS : COMMANDS_FOLLOW, bytes, turn);
        }
      }),
  };
}
