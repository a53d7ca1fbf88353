// Judges a display's settings by the runtime's own rules.
import { checkSideBySide, type Wiring } from "../../../src/bus/wiring";
import { readSettings } from "../../../src/display/settings";
import { InputError } from "../../../src/input/errors";
import { isVariable, type Problems, tryReadDisplay } from "../../../src/editor/settings";
import { fieldText, t } from "../../../src/editor/texts";
import { enabledDisplays } from "../../../src/editor/workspace";
import type { Settings } from "../../../src/node-red/routes/api";
import { abilitiesOf, busOf, displayLabel } from "./abilities";

/** The fields by which others are judged, so that nothing more can be said while one of them is wrong. */
const DECISIVE = ["board", "module", "controller", "bus"];

/**
 * The runtime stops at the first mistake. To find the next, the field at fault is emptied.
 * Clashes count only in the open dialog, since Node-RED does not check one node again when another changes.
 */
export function findProblems(settings: Settings, editedId?: string): Problems {
  const problems: Problems = new Map();
  const tried = { ...settings };
  for (;;) {
    try {
      readSettings(tried);
      if (editedId !== undefined) checkNeighbours(settings, editedId);
      return problems;
    } catch (error) {
      const field = (error instanceof InputError ? error.field : undefined) ?? "module";
      if (!problems.has(field) && !isVariable(settings[field]))
        problems.set(field, (field === "bus" ? lackingBus(settings) : undefined) ?? error);
      if (tried[field] === "" || DECISIVE.includes(field)) return problems;
      tried[field] = "";
    }
  }
}

/** Says that the module lacks the bus, with the names that the menu has for buses and the runtime does not know. */
function lackingBus(settings: Settings): InputError | undefined {
  const bus = busOf(settings);
  const nameOf = (word: string): string => fieldText("display", "bus", `options.${word}`);
  const buses = abilitiesOf(settings).buses.map(nameOf).join(", ");
  return bus && new InputError(t("display.lacksBus", { bus: nameOf(bus), buses }));
}

function checkNeighbours(settings: Settings, id: string): void {
  const mine = certainWiring(settings);
  for (const other of enabledDisplays()) {
    const theirs = other.id === id ? undefined : certainWiring(other);
    if (mine && theirs) checkSideBySide(mine, theirs, displayLabel(other));
  }
}

/** Not set where an environment variable has a say in it. */
function certainWiring(settings: Settings): Wiring | undefined {
  const wiring = tryReadDisplay(settings)?.wiring;
  const fields = [...Object.keys(wiring ?? {}), "muxAddress", "muxChannel", "gpioChip", "board"];
  return fields.some((field) => isVariable(settings[field])) ? undefined : wiring;
}
