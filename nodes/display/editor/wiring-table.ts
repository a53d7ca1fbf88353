// Which pin of the module goes where, for the settings in the form.
import { HEADER_LABELS, I2C_LINES, SPI_LINES } from "../../../src/bus/raspberry-pi";
import { chipNameOf, nameOfPin, type Pin } from "../../../src/bus/wiring";
import type { WiredBus } from "../../../src/controllers/controller";
import { displayFields } from "../../../src/display/fields";
import { isUnset } from "../../../src/input/fields";
import { element } from "../../../src/editor/dom";
import type { Form } from "../../../src/editor/form";
import { tryRead } from "../../../src/editor/settings";
import { t, textOf } from "../../../src/editor/texts";
import type { Settings } from "../../../src/node-red/routes/api";
import { busOf, moduleOf } from "./modules";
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
    const wires = bus && bus !== "virtual" ? wiresOf(bus, settings) : [];
    const rows = wires.map(([pin, signal, header]) => [pin, signal, textOf(header)]);
    body.replaceChildren(
      ...rows.map((row) => element("tr", "", ...row.map((cell) => element("td", "", cell)))),
    );
  });
}

function wiresOf(bus: WiredBus, settings: Settings): Wire[] {
  const line = (gpio: Pin | undefined): End =>
    gpio ? gpioEnd({ chip: textOf(settings.gpioChip).trim(), ...gpio }) : UNKNOWN;
  const pin = (name: "dcPin" | "resetPin" | "vccPin" | "csPin" | "strobePin", unset = UNKNOWN): End =>
    isUnset(settings[name]) ? unset : line(tryRead(displayFields[name], settings[name]));

  const wires: Wire[] = [
    ["GND (VSS)", ...GROUND],
    [logicSupplyOf(settings), ...SUPPLY],
  ];
  if (bus === "i2c") wires.push(...i2cWires(settings));
  else if (bus === "spi" || bus === "spi3") {
    const { clock, data, select } = spiEnds(settings);
    wires.push(["CLK (SCL, D0)", ...clock], ["DIN (SDA, D1)", ...data], ["CS#", ...pin("csPin", select)]);
    wires.push(["D/C#", ...(bus === "spi" ? pin("dcPin") : GROUND)]);
  } else {
    const dataPins = tryRead(displayFields.dataPins, settings.dataPins);
    for (let bit = 0; bit < 8; bit++) wires.push([`DB${bit}`, ...line(dataPins?.[bit])]);
    wires.push(["R/W# (WR#)", ...(bus === "8080" ? pin("strobePin") : GROUND)]);
    wires.push(["E (RD#)", ...(bus === "8080" ? SUPPLY : pin("strobePin"))]);
    wires.push(["CS#", ...pin("csPin", GROUND)], ["D/C#", ...pin("dcPin")]);
  }
  wires.push([isUnset(settings.resetPin) ? t("wiring.idleReset") : "RES#", ...pin("resetPin", SUPPLY)]);
  if (!isUnset(settings.vccPin)) wires.push([t("wiring.panelSwitch"), ...pin("vccPin")]);
  return wires;
}

function gpioEnd({ chip = "", line }: Pin): End {
  const mayBeHeader = chip === "" || HEADER_LABELS.includes(chip) || chipNameOf(chip) === "gpiochip0";
  return mayBeHeader ? [nameOfPin({ line }), headerPin(line)] : [nameOfPin({ chip, line })];
}

/** The VDD of a chip with a regulator is its core supply, which 3.3 V would damage. */
function logicSupplyOf(settings: Settings): string {
  const module = moduleOf(settings);
  return module?.logicSupplyPin ?? t(module ? "wiring.logicSupply" : "wiring.unknownSupply");
}

function busEnd(signal: string, gpio: number | undefined, bus: number | undefined): End {
  if (gpio !== undefined) return [`GPIO ${gpio} (${signal})`, headerPin(gpio)];
  return bus === undefined ? UNKNOWN : [t("wiring.ofBus", { signal, bus })];
}

function i2cWires(settings: Settings): Wire[] {
  const bus = tryRead(displayFields.i2cBus, settings.i2cBus);
  const lines = I2C_LINES[bus ?? -1];
  const [clock, data] = [busEnd("SCL", lines?.scl, bus), busEnd("SDA", lines?.sda, bus)];
  const channel = tryRead(displayFields.muxChannel, settings.muxChannel);
  if (channel === undefined) {
    return [
      ["SCL", ...clock],
      ["SDA", ...data],
    ];
  }
  const ofMux = (pin: string): string => t("wiring.ofMux", { pin });
  return [
    ["SCL", ofMux(`SC${channel}`)],
    ["SDA", ofMux(`SD${channel}`)],
    [ofMux("SCL"), ...clock],
    [ofMux("SDA"), ...data],
  ];
}

function spiEnds(settings: Settings): Record<"clock" | "data" | "select", End> {
  const bus = tryRead(displayFields.spiBus, settings.spiBus);
  const device = tryRead(displayFields.spiDevice, settings.spiDevice);
  const lines = SPI_LINES[bus ?? -1];
  return {
    clock: busEnd("SCLK", lines?.clock, bus),
    data: busEnd("MOSI", lines?.data, bus),
    select: device === undefined ? UNKNOWN : busEnd(`CE${device}`, lines?.selects.at(device), bus),
  };
}
