// The 40-pin header of a Raspberry Pi.

/** The header's pin for each GPIO number. */
const HEADER_PINS = [
  27, 28, 3, 5, 7, 29, 31, 26, 24, 21, 19, 23, 32, 33, 8, 10, 36, 11, 12, 35, 38, 40, 15, 16, 18, 22, 37, 13,
];

export const SUPPLY_PIN = 1;
export const GROUND_PIN = 6;

export function headerPin(gpio: number): number | undefined {
  return HEADER_PINS.at(gpio);
}
