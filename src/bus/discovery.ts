// What the board has, for the editor to offer.
import { mayBeBootFlash } from "./boot-flash";
import { listDevices } from "./devices";
import { BusError } from "./errors";
import { COMMANDS_FOLLOW } from "./i2c";
import { I2cAdapter } from "./i2c-adapter";
import { takeTurn, type Turn, whenUnused } from "./turns";

const MODULE_ADDRESSES = [0x3c, 0x3d];
const USUAL_MUX_ADDRESS = 0x70;
const MUX_CHANNELS = 8;

export interface BoardDevices {
  readonly i2c: number[];
  readonly spi: { bus: number; device: number }[];
  readonly gpio: string[];
}

export function listBoardDevices(): BoardDevices {
  const spi = listDevices(/^spidev\d+\.\d+$/).map((name) =>
    name.slice("spidev".length).split(".").map(Number),
  );
  return {
    i2c: listDevices(/^i2c-\d+$/).map((name) => Number(name.slice("i2c-".length))),
    spi: spi.map(([bus, device]) => ({ bus, device })).filter(({ bus }) => !mayBeBootFlash(bus)),
    gpio: listDevices(/^gpiochip\d+$/),
  };
}

export interface I2cFindings {
  readonly modules: { address: number; muxChannel?: number }[];
  /** Set if something answers at the multiplexer's address. */
  readonly muxAddress?: number;
}

/**
 * Looks at 0x3C, 0x3D and the multiplexer's address, and at no other. Other chips use 0x70 too, so it is only read.
 * Channels are switched only on a multiplexer that the user has named.
 */
export async function findModules(busNumber: number, namedMux?: number): Promise<I2cFindings> {
  const adapter = new I2cAdapter(busNumber);
  const resources = [adapter.device];
  try {
    return await takeTurn(resources, async (turn) => {
      await adapter.open(turn);
      return search(adapter, turn, namedMux);
    });
  } finally {
    whenUnused(resources, () => adapter.close()).catch(() => undefined);
  }
}

async function search(adapter: I2cAdapter, turn: Turn, namedMux: number | undefined): Promise<I2cFindings> {
  const modules: I2cFindings["modules"] = [];
  // Not every chip answers a read, and a control byte with nothing after it changes nothing.
  const knock = (address: number): Promise<void> =>
    adapter.write(address, COMMANDS_FOLLOW, new Uint8Array(), turn);
  const unanswered: number[] = [];
  for (const address of MODULE_ADDRESSES) {
    if (await answers(knock(address))) modules.push({ address });
    else unanswered.push(address);
  }
  const muxAddress = namedMux ?? USUAL_MUX_ADDRESS;
  if (!(await answers(adapter.readByte(muxAddress, turn)))) return { modules };
  for (let channel = 0; namedMux !== undefined && channel < MUX_CHANNELS; channel++) {
    for (const address of unanswered) {
      const behindMux = adapter.through({ address: muxAddress, channel }, turn, () => knock(address));
      if (await answers(behindMux)) modules.push({ address, muxChannel: channel });
    }
  }
  return { modules, muxAddress };
}

async function answers(call: Promise<void>): Promise<boolean> {
  try {
    await call;
    return true;
  } catch (error) {
    if (error instanceof BusError && error.isTransient) return false;
    throw error;
  }
}
