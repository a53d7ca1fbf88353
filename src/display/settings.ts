// Checks a display's fields against each other. This file also runs in the editor, so both apply the same rules.
import { checkPinsDiffer, type Pin, type Wiring } from "../bus/wiring";
import { CONTROLLERS } from "../controllers";
import type { WiredBus } from "../controllers/controller";
import type { DeviceSettings } from "../driver/settings";
import { ONE_BIT, RGB565, SIXTEEN_GREYS } from "../graphics/pixel-format";
import { tintOf } from "../graphics/tint";
import { wrongField } from "../input/errors";
import { isUnset, type Saved, toWord, type Values } from "../input/fields";
import { type Board, BOARDS } from "../modules/boards";
import { CATALOGUE } from "../modules/catalogue";
import defer * as custom from "../modules/custom";
import { busesOf, type Module } from "../modules/module";
import { createPanel } from "../modules/panel";
import { type DisplayField, displayFields, readSpiDevice } from "./fields";

export type SavedDisplay = Saved<typeof displayFields>;
type Field<Name extends DisplayField> = Values<typeof displayFields>[Name];

/** The times of burn-in care are in seconds, and 0 turns one off. */
export interface DisplaySettings extends DeviceSettings {
  readonly board?: Board;
  readonly dimAfter: number;
  readonly sleepAfter: number;
  readonly pixelShift: number;
  /** For the formats of values. Unless they are set, the system's zone and English. */
  readonly timeZone?: string;
  readonly locale?: string;
  /** For the pins of an oled-buttons node. Those of the wiring already name their chip. */
  readonly gpioChip?: string;
}

const USUAL_SPI_HZ = 8_000_000;

const FORMAT_OF_LEVELS = { 2: ONE_BIT, 16: SIXTEEN_GREYS, 65_536: RGB565 };

const BUS_NAMES: Record<WiredBus, string> = {
  i2c: "I2C",
  spi: "4-wire SPI",
  spi3: "3-wire SPI",
  8080: "8080 parallel",
  6800: "6800 parallel",
};

/** Fields are read only where they apply, so one that is left over from another bus or module does no harm. */
function read<Name extends DisplayField>(saved: SavedDisplay, name: Name): Field<Name> {
  return displayFields[name](saved[name], name) as Field<Name>;
}

function required<Name extends DisplayField>(
  saved: SavedDisplay,
  name: Name,
  why: string,
): NonNullable<Field<Name>> {
  const value = read(saved, name);
  if (value === undefined) throw wrongField(name, `${name} is not set: ${why}`);
  return value;
}

export function boardOf({ board }: { board?: unknown }): Board | undefined {
  return BOARDS.find(({ id }) => id === toWord(board));
}

/** The fields, with the board's values in those that are not set. */
export function withBoard<Given extends Record<string, unknown>>(given: Given): Given {
  const supplied = Object.entries(boardOf(given)?.display ?? {}).filter(([name]) => isUnset(given[name]));
  return { ...given, ...Object.fromEntries(supplied) };
}

/** Throws an InputError, whose `field` names the setting at fault. */
export function readSettings(given: SavedDisplay): DisplaySettings {
  const saved = read(given, "board") ? withBoard(given) : given;
  const module = readModule(saved);
  const hasColors = module.controller.color !== undefined;
  const panel = createPanel(module, {
    vcc: read(saved, "vcc"),
    vddRegulator: read(saved, "vddRegulator"),
    columnOffset: read(saved, "columnOffset"),
    rowOffset: read(saved, "rowOffset"),
    contrast: read(saved, "contrast"),
    swapColors: hasColors && read(saved, "swapColors"),
  });
  const rotation = read(saved, "rotation");
  const [width, height] = rotation % 180 ? [module.height, module.width] : [module.width, module.height];
  const format = FORMAT_OF_LEVELS[module.controller.packing.levels];
  const tint = hasColors ? undefined : tintOf(read(saved, "tint"), { width, height }, rotation);
  return {
    board: boardOf(saved),
    panel,
    wiring: readWiring(saved, module),
    orientation: {
      rotation,
      mirror: read(saved, "mirror"),
      swapPairs: format === SIXTEEN_GREYS && read(saved, "swapPairs"),
    },
    screen: { width, height, format, tint },
    maxFps: read(saved, "maxFps"),
    refreshSeconds: read(saved, "refreshSeconds"),
    dimAfter: read(saved, "dimAfter"),
    sleepAfter: read(saved, "sleepAfter"),
    pixelShift: read(saved, "pixelShift"),
    timeZone: read(saved, "timeZone"),
    locale: read(saved, "locale"),
    gpioChip: read(saved, "gpioChip"),
    onStop: read(saved, "onStop"),
  };
}

function readModule(saved: SavedDisplay): Module {
  const id = read(saved, "module");
  const known = CATALOGUE.find((module) => module.id === id);
  if (known) return known;
  const chip = required(saved, "controller", "a custom module needs its chip");
  return custom.customModule({
    controller: CONTROLLERS.filter((controller) => controller.id === chip)[0],
    width: required(saved, "width", "a custom module needs the size of its panel"),
    height: required(saved, "height", "a custom module needs the size of its panel"),
    initCode: required(saved, "initCode", "paste the init code from the module's datasheet"),
  });
}

function readWiring(saved: SavedDisplay, module: Module): Wiring | undefined {
  const bus = read(saved, "bus");
  if (bus === "virtual") return undefined;
  const buses = busesOf(module);
  if (!buses.includes(bus)) {
    const chip = module.controller.id.toUpperCase();
    throw wrongField(
      "bus",
      `${module.id} (${chip}) has no ${BUS_NAMES[bus]} bus: bus must be one of ${buses.join(", ")} or virtual`,
    );
  }
  const wiring = {
    ...readBus(saved, bus, module),
    resetPin: readPin(saved, "resetPin"),
    vccPin: readPin(saved, "vccPin"),
  };
  checkPinsDiffer(wiring);
  return wiring;
}

function readBus(saved: SavedDisplay, bus: WiredBus, module: Module): Wiring {
  if (bus === "i2c")
    return { bus, i2cBus: read(saved, "i2cBus"), i2cAddress: read(saved, "i2cAddress"), mux: readMux(saved) };
  const dcPin = (): Pin =>
    onChip(saved, required(saved, "dcPin", `${BUS_NAMES[bus]} needs a GPIO line for the module's D/C# pin`));
  const csPin = readPin(saved, "csPin");
  if (bus === "spi" || bus === "spi3") {
    return {
      bus,
      ...readSpiDevice(saved),
      spiHz: readSpiHz(saved, module),
      csPin,
      dcPin: bus === "spi" ? dcPin() : undefined,
    };
  }
  const dataPins = required(saved, "dataPins", "a parallel bus needs eight GPIO lines, DB0 first");
  const strobePin = required(
    saved,
    "strobePin",
    `a parallel bus needs a GPIO line for ${bus === "8080" ? "WR#" : "E"}`,
  );
  return {
    bus,
    dataPins: dataPins.map((pin) => onChip(saved, pin)),
    strobePin: onChip(saved, strobePin),
    dcPin: dcPin(),
    csPin,
  };
}

export function readPin(saved: SavedDisplay, name: "resetPin" | "vccPin" | "csPin"): Pin | undefined {
  const pin = read(saved, name);
  return pin && onChip(saved, pin);
}

/** A pin that names no chip of its own is on `gpioChip`. */
function onChip(saved: SavedDisplay, { chip, line }: Pin): Pin {
  return { chip: chip ?? (read(saved, "gpioChip") || undefined), line };
}

function readMux(saved: SavedDisplay): { address: number; channel: number } | undefined {
  if (read(saved, "muxAddress") === undefined && read(saved, "muxChannel") === undefined) return undefined;
  const why = "a multiplexer needs both its address and the module's channel";
  return { address: required(saved, "muxAddress", why), channel: required(saved, "muxChannel", why) };
}

function readSpiHz(saved: SavedDisplay, { controller }: Module): number {
  const hz = read(saved, "spiHz") ?? Math.min(USUAL_SPI_HZ, controller.maxSpiHz);
  if (hz <= controller.maxSpiHz) return hz;
  const limit = `${controller.maxSpiHz} Hz (${+(controller.maxSpiHz / 1e6).toFixed(2)} MHz)`;
  throw wrongField(
    "spiHz",
    `spiHz ${hz} is above the ${controller.id.toUpperCase()}'s clock limit of ${limit}`,
  );
}
