// The way through a TCA9548A. Other software may use it too, so a channel is open only while it is needed.
import { isFault } from "./errors";
import type { I2cFile } from "./i2c-file";
import type { Lock } from "./lock";
import type { MuxChannel } from "./wiring";

const NO_CHANNEL = 0;
const CLOSING_ATTEMPTS = 3;

/** By the bus's path: the address of a multiplexer that may have a channel open, and would pass on a neighbour's bytes. */
const leftOpen = new Map<string, number>();

/** Runs `work` with this channel open, or with none if `mux` is not set. */
export async function throughChannel(
  file: I2cFile,
  lock: Lock,
  mux: MuxChannel | undefined,
  work: () => Promise<void>,
): Promise<void> {
  const earlier = leftOpen.get(file.path);
  if (earlier !== undefined && earlier !== mux?.address) await closeChannels(file, lock, earlier);
  // A multiplexer that has still not answered has no power, and comes back with its channels closed.
  leftOpen.delete(file.path);
  if (!mux) return work();
  leftOpen.set(file.path, mux.address);
  try {
    await file.write(lock, mux.address, 1 << mux.channel);
    await work();
  } catch (error) {
    // On a bus that times out, closing would only put the news off by another second.
    if (!isFault(error, "timeout")) await closeChannels(file, lock, mux.address);
    throw error;
  }
  await closeChannels(file, lock, mux.address);
}

/** It throws only if the bus times out. After any other failure, the next user of the bus tries again. */
async function closeChannels(file: I2cFile, lock: Lock, address: number): Promise<void> {
  for (let attempt = 0; attempt < CLOSING_ATTEMPTS; attempt++) {
    try {
      await file.write(lock, address, NO_CHANNEL);
      leftOpen.delete(file.path);
      return;
    } catch (error) {
      if (isFault(error, "timeout")) throw error;
    }
  }
}
