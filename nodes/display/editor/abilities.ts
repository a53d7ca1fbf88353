// What a display's settings tell about its module, even while they are unfinished.
import { CONTROLLERS } from "../../../src/controllers";
import { type Controller, WIRED_BUSES, type WiredBus } from "../../../src/controllers/controller";
import { displayFields } from "../../../src/display/fields";
import { boardOf, withBoard } from "../../../src/display/settings";
import { CATALOGUE, CUSTOM_MODULE } from "../../../src/modules/catalogue";
import { busesOf, type Module } from "../../../src/modules/module";
import { PINOUTS } from "../../../src/modules/pinouts";
import { tryRead } from "../../../src/editor/settings";
import { t, textOf } from "../../../src/editor/texts";
import type { Settings } from "../../../src/node-red/routes/api";

interface Abilities {
  /** Not set while a custom module has no chip. */
  readonly controller?: Controller;
  readonly buses: readonly WiredBus[];
  readonly hasPump: boolean;
  readonly hasRegulator: boolean;
}

export function moduleOf(settings: Settings): Module | undefined {
  const id = tryRead(displayFields.module, withBoard(settings).module);
  return CATALOGUE.find((module) => module.id === id);
}

export function abilitiesOf(settings: Settings): Abilities {
  const module = moduleOf(settings);
  const chip = tryRead(displayFields.controller, settings.controller);
  const controller = module?.controller ?? CONTROLLERS.find(({ id }) => id === chip);
  return {
    controller,
    buses: module ? busesOf(module) : (controller?.buses ?? WIRED_BUSES),
    hasPump: controller?.pump !== undefined && !module?.lacksPumpPins,
    hasRegulator: controller !== undefined && "regulator" in controller.commands,
  };
}

export function busOf(settings: Settings): WiredBus | "virtual" | undefined {
  return tryRead(displayFields.bus, withBoard(settings).bus);
}

export function displayLabel(settings: Settings): string {
  const board = boardOf(settings);
  if (!textOf(settings.name) && board) return `${board.maker} ${board.product}`;
  return textOf(settings.name) || (moduleOf(settings)?.title ?? t("display.customLabel"));
}

/** The words by which the dialog's rows are shown and hidden. */
export function casesOf(settings: Settings): unknown[] {
  const { controller, hasPump, hasRegulator } = abilitiesOf(settings);
  const bus = busOf(settings);
  const board = boardOf(settings);
  return [
    // A bus that an environment variable names may be any.
    ...(bus ? [bus] : WIRED_BUSES),
    bus !== "virtual" && "wired",
    tryRead(displayFields.module, settings.module) === CUSTOM_MODULE && "custom",
    board && !board.needsWires ? "fitted" : "loose",
    !board && !PINOUTS[moduleOf(settings)?.id ?? ""] && "generic",
    hasPump && "pump",
    hasRegulator && "regulator",
    controller?.packing.levels === 16 && "grey",
    controller?.color ? "color" : "mono",
  ];
}
