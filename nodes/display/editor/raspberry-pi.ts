// The 40-pin header of a Raspberry Pi.

/** By GPIO number. */
const HEADER_PINS = [
  27, 28, 3, 5, 7, 29, 31, 26, 24, 21, 19, 23, 32, 33, 8, 10, 36, 11, 12, 35, 38, 40, 15, 16, 18, 22, 37, 13,
];

export const SUPPLY_PIN = 1;
export const GROUND_PIN = 6;

export function headerPin(gpio: number): number | undefined {
  return HEADER_PINS.at(gpio);
}

/** The GPIO numbers of the buses that are the same on every model. The others depend on an overlay. */
export const I2C_LINES: Partial<Record<number, { sda: number; scl: number }>> = {
  0: { sda: 0, scl: 1 },
  1: { sda: 2, scl: 3 },
};

export const SPI_LINES: Partial<Record<number, { clock: number; data: number; selects: number[] }>> = {
  0: { clock: 11, data: 10, selects: [8, 7] },
  1: { clock: 21, data: 20, selects: [18, 17, 16] },
};
