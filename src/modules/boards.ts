// Products that carry a module, by the names under which they are sold. Pins and rotation are their makers'.
import type { WiredBus } from "../controllers/controller";

export interface BoardButton {
  readonly pin: number;
  readonly key: string;
}

export interface Board {
  readonly id: string;
  readonly maker: string;
  readonly product: string;
  /** Defaults for the display's fields of these names. */
  readonly display: {
    readonly module: string;
    readonly bus: WiredBus;
    readonly i2cBus?: number;
    readonly i2cAddress?: string;
    readonly spiDevice?: number;
    readonly dcPin?: number;
    readonly resetPin?: number;
    readonly rotation?: number;
  };
  /** Set unless it sits on the header or comes fitted in a case. */
  readonly needsWires?: true;
  readonly buttons?: readonly BoardButton[];
  /** With `down`, a pressed button is high. Unless this is set, it is low and needs a pull-up. */
  readonly pull?: "down";
  /** Of the buttons, where that is not a Raspberry Pi's header. */
  readonly gpioChip?: string;
}

const I2C_128X32 = { module: "ssd1306-128x32", bus: "i2c" } as const;
const I2C_128X64 = { module: "ssd1306-128x64", bus: "i2c" } as const;
const WAVESHARE_HAT = { bus: "spi", dcPin: 24, resetPin: 25 } as const;

const buttons = (pins: Record<string, number>): BoardButton[] =>
  Object.entries(pins).map(([key, pin]) => ({ pin, key }));

/** One file of Waveshare's library has the pins for all its SPI modules. */
function waveshareModule(name: string, product: string, module: string): Board {
  const display = { module, bus: "spi", dcPin: 25, resetPin: 27 } as const;
  return { id: `waveshare-${name}`, maker: "Waveshare", product, display, needsWires: true };
}

export const BOARDS: readonly Board[] = [
  { id: "52pi-mini-tower", maker: "52Pi", product: "ABS Mini Tower", display: I2C_128X64 },
  { id: "adafruit-pioled", maker: "Adafruit", product: "PiOLED", display: I2C_128X32 },
  {
    id: "adafruit-bonnet",
    maker: "Adafruit",
    product: "128×64 OLED Bonnet",
    display: I2C_128X64,
    buttons: buttons({ up: 17, down: 22, left: 27, right: 23, enter: 4, a: 5, b: 6 }),
  },
  {
    id: "adafruit-bonnet-2.23",
    maker: "Adafruit",
    product: '2.23" OLED Bonnet',
    display: { module: "ssd1305-128x32", bus: "i2c", resetPin: 4 },
  },
  // Its button on GPIO 4 speaks in pulses of different lengths, so it is no key.
  { id: "argon-eon", maker: "Argon", product: "EON, or ONE with OLED", display: I2C_128X64 },
  {
    id: "nanohat-oled",
    maker: "FriendlyElec",
    product: "NanoHat OLED",
    display: { ...I2C_128X64, i2cBus: 0 },
    buttons: buttons({ previous: 0, enter: 2, next: 3 }),
    pull: "down",
    gpioChip: "gpiochip0",
  },
  { id: "geekworm-x729", maker: "Geekworm", product: "X729", display: I2C_128X64 },
  {
    id: "pimoroni-1.12-spi",
    maker: "Pimoroni",
    product: '1.12" OLED Breakout, SPI',
    // luma.oled needs 180° for it, since it sends the SH1106's A1 C8. This module is sent A0 C0.
    display: { module: "sh1107-128x128", bus: "spi", spiDevice: 1, dcPin: 9 },
    needsWires: true,
  },
  {
    id: "grove-1.12",
    maker: "Seeed",
    product: 'Grove OLED 1.12", SH1107',
    display: { module: "sh1107-128x128", bus: "i2c" },
    needsWires: true,
  },
  {
    id: "sparkfun-micro-oled",
    maker: "SparkFun",
    product: "Qwiic Micro OLED",
    display: { module: "ssd1306-64x48", bus: "i2c", i2cAddress: "0x3D" },
    needsWires: true,
  },
  { id: "pironman-5", maker: "SunFounder", product: "Pironman 5", display: I2C_128X64 },
  { id: "uctronics-u6143", maker: "UCTRONICS", product: "U6143 rack", display: I2C_128X32 },
  {
    id: "waveshare-1.3-hat",
    maker: "Waveshare",
    product: '1.3" OLED HAT',
    // Waveshare leaves the chip at A0 C0, and this module is sent A1 C8.
    display: { ...WAVESHARE_HAT, module: "sh1106-128x64", rotation: 180 },
    buttons: buttons({ up: 6, down: 19, left: 5, right: 26, enter: 13, key1: 21, key2: 20, key3: 16 }),
  },
  {
    id: "waveshare-2.23-hat",
    maker: "Waveshare",
    product: '2.23" OLED HAT',
    display: { ...WAVESHARE_HAT, module: "ssd1305-128x32" },
  },
  { id: "waveshare-poe-hat-b", maker: "Waveshare", product: "PoE HAT (B)", display: I2C_128X32 },
  {
    id: "waveshare-0.91",
    maker: "Waveshare",
    product: '0.91" OLED Module',
    display: I2C_128X32,
    needsWires: true,
  },
  waveshareModule("0.95-rgb", '0.95" RGB OLED', "ssd1331-96x64"),
  waveshareModule("0.96", '0.96" OLED Module', "ssd1306-128x64"),
  waveshareModule("1.27-rgb", '1.27" RGB OLED Module', "ssd1351-128x96"),
  waveshareModule("1.32", '1.32" OLED Module', "ssd1327-128x96"),
  waveshareModule("1.5", '1.5" OLED Module', "ssd1327-128x128"),
  waveshareModule("1.5-rgb", '1.5" RGB OLED Module', "ssd1351-128x128"),
  // Waveshare leaves the chip at A0 C0 and turns the picture by 180°, which comes to this module's A1 C8.
  waveshareModule("1.51", '1.51" Transparent OLED', "ssd1309-128x64"),
];
