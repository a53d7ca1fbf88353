// What is known of a Raspberry Pi's GPIO chips and of the buses on its header. This file also runs in the editor.

/** The header's chip is found by its label, since its number differs with the model and the kernel. */
export const HEADER_LABELS = ["pinctrl-rp1", "pinctrl-bcm2711", "pinctrl-bcm2835"];

/** A Pi 5's chips with this label carry the board's own lines, such as Bluetooth's. */
export const INTERNAL_LABEL = /^gpio-brcmstb/;

/** The GPIO numbers of the buses that are the same on every model. The others depend on an overlay. */
export const I2C_LINES: Partial<Record<number, { sda: number; scl: number }>> = {
  0: { sda: 0, scl: 1 },
  1: { sda: 2, scl: 3 },
};

export const SPI_LINES: Partial<Record<number, { clock: number; data: number; selects: number[] }>> = {
  0: { clock: 11, data: 10, selects: [8, 7] },
  1: { clock: 21, data: 20, selects: [18, 17, 16] },
};

/** A line of the header that a bus cannot do without. */
export interface BusLine {
  readonly line: number;
  readonly signal: string;
  readonly bus: string;
}

/** MISO is not among them: a display never answers on it, and some boards use it as D/C#. */
export function linesOfBus({ i2cBus, spiBus }: { bus: string; i2cBus?: number; spiBus?: number }): BusLine[] {
  const i2c = I2C_LINES[i2cBus ?? -1];
  const spi = SPI_LINES[spiBus ?? -1];
  const named = (bus: string, signals: Record<string, number>): BusLine[] =>
    Object.entries(signals).map(([signal, line]) => ({ line, signal, bus }));
  if (i2c) return named(`I2C bus ${String(i2cBus)}`, { SDA: i2c.sda, SCL: i2c.scl });
  return spi ? named(`SPI bus ${String(spiBus)}`, { MOSI: spi.data, SCLK: spi.clock }) : [];
}
