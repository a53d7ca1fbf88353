// Who in this process has which GPIO line, and which lines nobody may have. Lines count by their chip's kernel name,
// however a setting spells it. Outputs and inputs alike get here through LineRequest.
import { listDevices } from "./device-files";
import { BusError } from "./errors";
import type { GpioChip } from "./gpio-chip";
import { type BusLine, linesOfBus } from "./raspberry-pi";

export interface LineClaim {
  readonly chip: GpioChip;
  readonly lines: readonly number[];
  /** The setting that names the lines, for messages. */
  readonly field: string;
  /** The header lines of the claimant's own bus, which count as taken even where that bus is not enabled yet. */
  readonly reserved?: readonly BusLine[];
}

/** By chip and line: the field that it was claimed for. */
const register = new Map<string, string>();

/** Enters the lines, or throws if one cannot be had. Returns the function that strikes them out again. */
export function registerLines(claim: LineClaim): () => void {
  const { chip, lines, field } = claim;
  const busLines = chip.isHeader ? [...(claim.reserved ?? []), ...linesOfEnabledBuses()] : [];
  const keys = lines.map((line) => `${chip.name}:${line}`);
  lines.forEach((line, index) => {
    checkExists(chip, line);
    checkNotOfBus(line, field, busLines);
    const holder = keys.indexOf(keys[index]) < index ? field : register.get(keys[index]);
    if (holder === undefined) return;
    const cure = `on ${chip.name}, this line is named twice. Choose another for ${field}`;
    throw new BusError(`GPIO ${line} (${field}) is already a ${holder}`, cure, "taken");
  });
  for (const key of keys) register.set(key, field);
  return () => keys.forEach((key) => register.delete(key));
}

function checkExists(chip: GpioChip, line: number): void {
  if (line < chip.lineCount) return;
  throw new BusError(
    `no GPIO ${line} on ${chip.path}`,
    `its lines are 0 to ${chip.lineCount - 1}. Use GPIO numbers, not header pins`,
  );
}

/** A Raspberry Pi's kernel hands such a line out, and never gives it back to its bus. */
function checkNotOfBus(line: number, field: string, busLines: readonly BusLine[]): void {
  const busLine = busLines.find((other) => other.line === line);
  if (!busLine) return;
  throw new BusError(
    `GPIO ${line} is ${busLine.signal} of ${busLine.bus}`,
    `as ${field} it would stop that bus until a reboot, so choose another line. Use GPIO numbers, not header pins`,
  );
}

function linesOfEnabledBuses(): BusLine[] {
  return listDevices(/^(i2c-|spidev)\d/).flatMap((file) => {
    const number = parseInt(file.replace(/^(i2c-|spidev)/, ""), 10);
    return linesOfBus(
      file.startsWith("i2c") ? { bus: "i2c", i2cBus: number } : { bus: "spi", spiBus: number },
    );
  });
}
