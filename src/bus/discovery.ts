// What the board has, for the editor to offer.
import { mayBeBootFlash } from "./boot-flash";
import { listDevices } from "./device-files";
import { type GpioChip, listChipFiles, readChips } from "./gpio-chip";
import { INTERNAL_LABEL } from "./raspberry-pi";
import { chipNameOf } from "./wiring";

export interface BoardDevices {
  readonly i2c: number[];
  readonly spi: { bus: number; device: number }[];
  /** The names of all GPIO chips under /dev. */
  readonly gpio: string[];
  /** Values for gpioChip, one for each chip that a module may be wired to. */
  readonly gpioChoices: string[];
}

export function listBoardDevices(): BoardDevices {
  const spi = listDevices(/^spidev\d+\.\d+$/).map((name) =>
    name.slice("spidev".length).split(".").map(Number),
  );
  return {
    i2c: listDevices(/^i2c-\d+$/).map((name) => Number(name.slice("i2c-".length))),
    spi: spi.map(([bus, device]) => ({ bus, device })).filter(({ bus }) => !mayBeBootFlash(bus)),
    gpio: listChipFiles(),
    gpioChoices: listGpioChoices(),
  };
}

/** A chip's number can change with the kernel, so its label is offered wherever that tells it from the others. */
function listGpioChoices(): string[] {
  const { chips } = readChips();
  // Chips that Node-RED may not open yet show nothing but their names.
  if (chips.length === 0) return listChipFiles();
  const isToldByLabel = ({ label }: GpioChip): boolean =>
    label !== "" &&
    chipNameOf(label) === undefined &&
    chips.filter((other) => other.label === label).length === 1;
  return chips
    .filter(({ label }) => !INTERNAL_LABEL.test(label))
    .map((chip) => (isToldByLabel(chip) ? chip.label : chip.path.slice("/dev/".length)));
}
