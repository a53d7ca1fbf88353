// The choice of a module, and the fields that follow from it.
import { CONTROLLERS } from "../../../src/controllers";
import { displayFields } from "../../../src/display/fields";
import { withBoard } from "../../../src/display/settings";
import { CUSTOM_MODULE } from "../../../src/modules/catalogue";
import { COLOR_MODULES } from "../../../src/modules/color-modules";
import { DATASHEET_MODULES } from "../../../src/modules/datasheet-modules";
import { GREY_MODULES } from "../../../src/modules/grey-modules";
import type { Module } from "../../../src/modules/module";
import { ONE_BIT_MODULES } from "../../../src/modules/one-bit-modules";
import { element } from "../../../src/editor/dom";
import type { Form } from "../../../src/editor/form";
import { tryRead, tryReadDisplay } from "../../../src/editor/settings";
import { t, textOf } from "../../../src/editor/texts";
import type { Settings } from "../../../src/node-red/routes/api";
import { abilitiesOf } from "./abilities";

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

/** Empties the fields that the module cannot have. The bus says how it is wired, so a wrong one is flagged instead. */
function resets(settings: Settings): Settings {
  const { controller, hasPump, hasRegulator } = abilitiesOf(settings);
  if (!controller) return {};
  return {
    ...(!hasPump && { vcc: "" }),
    ...(!hasRegulator && { vddRegulator: "" }),
    ...((tryRead(displayFields.spiHz, settings.spiHz) ?? 0) > controller.maxSpiHz && { spiHz: "" }),
  };
}
