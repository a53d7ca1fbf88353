// The choice of a module, and the fields that follow from it.
import { CONTROLLERS } from "../../../src/controllers";
import { type Controller, WIRED_BUSES, type WiredBus } from "../../../src/controllers/controller";
import { displayFields } from "../../../src/display/fields";
import { boardOf, withBoard } from "../../../src/display/settings";
import { CATALOGUE, CUSTOM_MODULE } from "../../../src/modules/catalogue";
import { COLOR_MODULES } from "../../../src/modules/color-modules";
import { DATASHEET_MODULES } from "../../../src/modules/datasheet-modules";
import { GREY_MODULES } from "../../../src/modules/grey-modules";
import { busesOf, type Module } from "../../../src/modules/module";
import { ONE_BIT_MODULES } from "../../../src/modules/one-bit-modules";
import { PINOUTS } from "../../../src/modules/pinouts";
import { element } from "../../../src/editor/dom";
import type { Form } from "../../../src/editor/form";
import { tryRead, tryReadDisplay } from "../../../src/editor/settings";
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

export function moduleOptions(): HTMLElement[] {
  const group = (name: string, options: HTMLOptionElement[]): HTMLOptGroupElement =>
    Object.assign(element("optgroup", "", ...options), { label: t(`display.groups.${name}`) });
  const toOption = ({ id, title }: Module): HTMLOptionElement => new Option(title, id);
  return [
    group("oneBit", ONE_BIT_MODULES.map(toOption)),
    group("grey", GREY_MODULES.map(toOption)),
    group("color", COLOR_MODULES.map(toOption)),
    group("datasheet", DATASHEET_MODULES.map(toOption)),
    group("other", [new Option(t("display.custom"), CUSTOM_MODULE)]),
  ];
}

export function controllerOptions(): HTMLElement[] {
  return CONTROLLERS.map(({ id }) => new Option(id.toUpperCase(), id));
}

/** Offers only the buses that the module has, shows its defaults, and drops the settings that it cannot have. */
export function followModule(form: Form): void {
  const buses = [...(form.input("bus") as HTMLSelectElement).options];
  form.watch((settings) => {
    const has: readonly string[] = ["virtual", ...abilitiesOf(settings).buses];
    for (const option of buses)
      option.disabled = option.hidden = !has.includes(option.value) && !option.selected;
    showDefaults(form, withBoard(settings));
  });
  for (const field of ["module", "controller"]) form.onChoice(field, () => form.set(resets(form.values)));
}

function showDefaults(form: Form, { module, controller, width, height, initCode }: Settings): void {
  const glass = { module, controller, width, height, initCode };
  const panel = tryReadDisplay(glass)?.panel;
  for (const name of ["contrast", "columnOffset", "rowOffset"] as const)
    form.input(name).setAttribute("placeholder", textOf(panel?.[name]));
  const wiring = tryReadDisplay({ ...glass, bus: "spi", dcPin: 0 })?.wiring;
  form.input("spiHz").setAttribute("placeholder", wiring && "spiHz" in wiring ? String(wiring.spiHz) : "");
}

/** The bus is not among them: it says how the module is wired, so one that the module lacks is flagged instead. */
function resets(settings: Settings): Settings {
  const { controller, hasPump, hasRegulator } = abilitiesOf(settings);
  if (!controller) return {};
  return {
    ...(!hasPump && { vcc: "" }),
    ...(!hasRegulator && { vddRegulator: "" }),
    ...((tryRead(displayFields.spiHz, settings.spiHz) ?? 0) > controller.maxSpiHz && { spiHz: "" }),
  };
}
