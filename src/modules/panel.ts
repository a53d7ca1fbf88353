import { bytesOf, type Setup } from "../controllers/command";
import type { Controller, Pump, Timing } from "../controllers/controller";
import { wrongField } from "../input/errors";
import type { Module, Supply } from "./module";

/** What a user can change about a module. */
export interface PanelOptions {
  readonly vcc?: Supply;
  readonly vddRegulator?: Supply;
  readonly columnOffset?: number;
  readonly rowOffset?: number;
  readonly contrast?: number;
  readonly swapColors?: boolean;
}

/**
 * One display's module, ready to be driven: the chip's baseline, the module's init and the user's options are merged,
 * in that order, and checked against each other. The driver reads this and never the catalogue.
 */
export interface Panel {
  readonly module: Module;
  readonly controller: Controller;
  readonly columnOffset: number;
  readonly rowOffset: number;
  readonly segmentsPerPixel: number;
  readonly timing: Timing;
  /** The commands that set the chip up. The contrast and the pump are apart, as the driver picks their moments. */
  readonly setup: Setup;
  /** What replaces values of `setup` at the night level. */
  readonly night: Setup;
  /** From 0 to 255, whatever the chip's own range. */
  readonly contrast: number;
  /** On colour glass, the contrasts and the master current that make white at a contrast of 255. */
  readonly fullCurrents?: Setup;
  readonly pump?: Pump;
  readonly vcc: Supply;
}

const RESET_CONTRAST = 0x7f;

export function createPanel(module: Module, options: PanelOptions = {}): Panel {
  const { controller } = module;
  const { contrast, pump: pumpValue, ...rest } = completeSetup(module, options);
  const { setup, fullCurrents } = separateCurrents(controller, rest);
  const [givenPump = 0] = bytesOf(pumpValue);
  const usesPump = Boolean(givenPump & (controller.pump?.enableBit ?? 0));
  const [givenContrast = fullCurrents ? 255 : RESET_CONTRAST] = bytesOf(contrast);
  const panel: Panel = {
    module,
    controller,
    columnOffset: options.columnOffset ?? module.columnOffset ?? 0,
    rowOffset: options.rowOffset ?? module.rowOffset ?? 0,
    segmentsPerPixel: module.segmentsPerPixel ?? 1,
    timing: { ...controller.timing, ...module.timing },
    setup,
    night: nightSetup(controller, setup),
    contrast:
      options.contrast ?? Math.min(255, Math.round((givenContrast * 255) / controller.contrastRange[1])),
    fullCurrents,
    pump: controller.pump && (usesPump ? { ...controller.pump, on: givenPump } : controller.pump),
    vcc: options.vcc ?? (usesPump ? "internal" : "external"),
  };
  checkSupply(panel);
  checkOffsets(panel);
  return panel;
}

/** The module's init in its own order, after whatever it leaves out that the driver relies on. */
function completeSetup(module: Module, { vcc, vddRegulator, swapColors }: PanelOptions): Setup {
  const { controller } = module;
  const init = { ...module.init, ...(vcc === "external" && module.initWithoutPump) };
  const baseline = { ...controller.baseline, multiplex: module[controller.multiplexes ?? "height"] - 1 };
  const missing = Object.entries(baseline).filter(([name]) => !(name in init));
  const setup: Setup = {
    ...Object.fromEntries(missing),
    ...init,
    ...regulatorSetup(controller, vddRegulator),
  };
  const adapted = controller.adapt?.(setup) ?? setup;
  if (!swapColors || !controller.color) return adapted;
  return { ...adapted, remap: bytesOf(adapted.remap)[0] ^ controller.color.swapBit };
}

function separateCurrents({ color }: Controller, setup: Setup): Pick<Panel, "setup" | "fullCurrents"> {
  if (!color) return { setup };
  const names = [...color.contrasts, "masterCurrent"];
  return {
    setup: Object.fromEntries(Object.entries(setup).filter(([name]) => !names.includes(name))),
    fullCurrents: Object.fromEntries(names.map((name) => [name, setup[name]])),
  };
}

/** The chip's night values, except where the module's own are lower still. */
function nightSetup({ night }: Controller, setup: Setup): Setup {
  return Object.fromEntries(
    Object.entries(night).map(([name, value]) => [
      name,
      Math.min(...bytesOf(value), ...bytesOf(setup[name])),
    ]),
  );
}

function regulatorSetup(controller: Controller, regulator: Supply | undefined): Setup {
  if (regulator === undefined) return {};
  if ("regulator" in controller.commands) return { regulator: regulator === "internal" ? 0x01 : 0x00 };
  throw wrongField(
    "vddRegulator",
    `The ${controller.id.toUpperCase()} has no VDD regulator to choose: leave vddRegulator empty`,
  );
}

function checkSupply({ vcc, module, controller }: Panel): void {
  if (vcc === "external") return;
  if (!controller.pump) {
    throw wrongField("vcc", `The ${controller.id.toUpperCase()} has no charge pump, so vcc must be external`);
  }
  if (module.lacksPumpPins) {
    const generic = `${controller.id}-${module.width}x${module.height}`;
    throw wrongField(
      "vcc",
      `${module.id} has no pins for the charge pump, so vcc must be external. A breakout board with a pump is the module ${generic}`,
    );
  }
}

function checkOffsets({
  module,
  controller: { ram },
  columnOffset,
  rowOffset,
  segmentsPerPixel,
}: Panel): void {
  const spare = ram.width - module.width * segmentsPerPixel;
  if (columnOffset > spare) {
    throw wrongField(
      "columnOffset",
      `columnOffset ${columnOffset} puts the panel outside the chip's ${ram.width} columns: it can be at most ${spare}`,
    );
  }
  if (rowOffset >= ram.height) {
    throw wrongField(
      "rowOffset",
      `rowOffset ${rowOffset} is outside the chip's ${ram.height} rows: it can be at most ${ram.height - 1}`,
    );
  }
}
