// Which pin of the module goes where, for the settings in the form.
import { HEADER_LABELS, I2C_LINES, SPI_LINES } from "../../../src/bus/raspberry-pi";
import { chipNameOf, nameOfPin, type Pin, type PinField } from "../../../src/bus/wiring";
import type { WiredBus } from "../../../src/controllers/controller";
import { displayFields, readSpiDevice } from "../../../src/display/fields";
import { withBoard } from "../../../src/display/settings";
import { isUnset } from "../../../src/input/fields";
import { type ModulePin, PINOUTS, type Signal } from "../../../src/modules/pinouts";
import { element } from "../../../src/editor/dom";
import type { Form } from "../../../src/editor/form";
import { tryRead } from "../../../src/editor/settings";
import { t, textOf } from "../../../src/editor/texts";
import type { Settings } from "../../../src/node-red/routes/api";
import { abilitiesOf, busOf, moduleOf } from "./abilities";
import { GROUND_PIN, headerPin, SUPPLY_PIN } from "./raspberry-pi";

/** The end of a wire on the board. */
type End = [signal: string, headerPin?: number];
type Wire = [modulePin: string, ...End];

const SUPPLY: End = ["3.3 V", SUPPLY_PIN];
const GROUND: End = ["GND", GROUND_PIN];
const UNKNOWN: End = ["?"];

export function addWiringTable(form: Form): void {
  const body = form.find(".oled-wiring tbody");
  form.watch((settings) => {
    const bus = busOf(settings);
    const isWired = bus && bus !== "virtual" && abilitiesOf(settings).buses.includes(bus);
    const wires = isWired ? wiresOf(bus, withBoard(settings)) : [];
    const rows = wires.map(([pin, signal, header]) => [pin, signal, textOf(header)]);
    body.replaceChildren(
      ...rows.map((row) => element("tr", "", ...row.map((cell) => element("td", "", cell)))),
    );
    form.find(".oled-wiring").hidden = rows.length === 0;
  });
}

function wiresOf(bus: WiredBus, settings: Settings): Wire[] {
  const pinout = PINOUTS[moduleOf(settings)?.id ?? ""]?.({
    bus,
    vcc: tryRead(displayFields.vcc, settings.vcc),
    vddRegulator: tryRead(displayFields.vddRegulator, settings.vddRegulator),
  });
  const wires = (pinout ?? usualPinout(bus, settings)).map(([number, name, to]): Wire => {
    const end: End = typeof to === "object" ? [to.needs] : endOf(to, bus, settings);
    return [number ? t("wiring.numbered", { number, name }) : name, ...end];
  });
  if (bus === "i2c" && !isUnset(settings.muxChannel)) {
    const { clock, data } = i2cEnds(settings);
    wires.push([ofMux("SCL"), ...clock], [ofMux("SDA"), ...data]);
  }
  if (!isUnset(settings.vccPin)) wires.push([t("wiring.panelSwitch"), ...pinEnd("vccPin", settings)]);
  return wires;
}

/** Breakout boards differ in the order of their pins, so these have no numbers. */
function usualPinout(bus: WiredBus, settings: Settings): ModulePin[] {
  const pins: Record<string, Signal> = {
    "GND (VSS)": "ground",
    [t(moduleOf(settings) ? "wiring.logicSupply" : "wiring.unknownSupply")]: "logic",
    ...busPins(bus),
    [isUnset(settings.resetPin) ? t("wiring.idleReset") : "RES#"]: "reset",
  };
  return Object.entries(pins).map(([name, to]) => ["", name, to]);
}

function busPins(bus: WiredBus): Record<string, Signal> {
  if (bus === "i2c") return { SCL: "clock", SDA: "data" };
  const control = { "CS#": "select", "D/C#": bus === "spi3" ? "ground" : "dc" } as const;
  if (bus === "spi" || bus === "spi3")
    return { "CLK (SCL, D0)": "clock", "DIN (SDA, D1)": "data", ...control };
  return {
    ...Object.fromEntries(Array.from({ length: 8 }, (_, bit) => [`DB${bit}`, bit])),
    "R/W# (WR#)": bus === "8080" ? "strobe" : "ground",
    "E (RD#)": bus === "8080" ? "logic" : "strobe",
    ...control,
  };
}

function endOf(signal: Signal, bus: WiredBus, settings: Settings): End {
  switch (signal) {
    case "ground":
      return GROUND;
    case "logic":
      return SUPPLY;
    case "dc":
      return pinEnd("dcPin", settings);
    case "strobe":
      return pinEnd("strobePin", settings);
    case "reset":
      return pinEnd("resetPin", settings, SUPPLY);
    case "select":
      return pinEnd("csPin", settings, bus === "spi" || bus === "spi3" ? spiEnds(settings).select : GROUND);
    case "clock":
    case "data": {
      if (bus !== "i2c") return spiEnds(settings)[signal];
      const channel = tryRead(displayFields.muxChannel, settings.muxChannel);
      if (channel === undefined) return i2cEnds(settings)[signal];
      return [ofMux(`${signal === "clock" ? "SC" : "SD"}${channel}`)];
    }
    default:
      return lineEnd(tryRead(displayFields.dataPins, settings.dataPins)?.[signal], settings);
  }
}

function pinEnd(name: Exclude<PinField, "dataPins">, settings: Settings, unset = UNKNOWN): End {
  return isUnset(settings[name]) ? unset : lineEnd(tryRead(displayFields[name], settings[name]), settings);
}

function lineEnd(pin: Pin | undefined, settings: Settings): End {
  return pin ? gpioEnd({ chip: textOf(settings.gpioChip).trim(), ...pin }) : UNKNOWN;
}

function gpioEnd({ chip = "", line }: Pin): End {
  const mayBeHeader = chip === "" || HEADER_LABELS.includes(chip) || chipNameOf(chip) === "gpiochip0";
  return mayBeHeader ? [nameOfPin({ line }), headerPin(line)] : [nameOfPin({ chip, line })];
}

function busEnd(signal: string, gpio: number | undefined, bus: number | undefined): End {
  if (gpio !== undefined) return [`GPIO ${gpio} (${signal})`, headerPin(gpio)];
  return bus === undefined ? UNKNOWN : [t("wiring.ofBus", { signal, bus })];
}

function i2cEnds(settings: Settings): Record<"clock" | "data", End> {
  const bus = tryRead(displayFields.i2cBus, settings.i2cBus);
  const lines = I2C_LINES[bus ?? -1];
  return { clock: busEnd("SCL", lines?.scl, bus), data: busEnd("SDA", lines?.sda, bus) };
}

function ofMux(pin: string): string {
  return t("wiring.ofMux", { pin });
}

function spiEnds(settings: Settings): Record<"clock" | "data" | "select", End> {
  const both = tryRead(() => readSpiDevice(settings), undefined);
  const bus = both?.spiBus ?? tryRead(displayFields.spiBus, settings.spiBus);
  const device = both?.spiDevice ?? tryRead(displayFields.spiDevice, settings.spiDevice);
  const lines = SPI_LINES[bus ?? -1];
  return {
    clock: busEnd("SCLK", lines?.clock, bus),
    data: busEnd("MOSI", lines?.data, bus),
    select: device === undefined ? UNKNOWN : busEnd(`CE${device}`, lines?.selects.at(device), bus),
  };
}
