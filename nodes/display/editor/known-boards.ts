// The choice of a board by its name, which fills in the module and its wiring.
import { boardOf, withBoard } from "../../../src/display/settings";
import { isUnset } from "../../../src/input/fields";
import { BOARDS } from "../../../src/modules/boards";
import { element } from "../../../src/editor/dom";
import type { Form } from "../../../src/editor/form";
import { fieldText, textOf } from "../../../src/editor/texts";

/** The fields that choosing a board empties, since values left from other hardware would win over its own. */
const HARDWARE_FIELDS = [
  ...["i2cBus", "i2cAddress", "muxAddress", "muxChannel", "spiBus", "spiDevice", "spiHz", "gpioChip"],
  ...["dcPin", "resetPin", "vccPin", "csPin", "strobePin", "dataPins", "vcc", "vddRegulator"],
  ...["rotation", "mirror", "swapPairs", "swapColors", "columnOffset", "rowOffset"],
];

export function boardOptions(): HTMLElement[] {
  return [...new Set(BOARDS.map(({ maker }) => maker))].map((label) => {
    const boards = BOARDS.filter(({ maker }) => maker === label);
    // A closed menu does not show the group's label.
    const options = boards.map(({ id, product }) => new Option(`${label} ${product}`, id));
    return Object.assign(element("optgroup", "", ...options), { label });
  });
}

/** A flow may name only the board. The form then shows what that supplies, and saves none of it. */
export function showBoardValues(form: Form): void {
  const { values } = form;
  const supplied = Object.entries(boardOf(values)?.display ?? {}).filter(([name]) => isUnset(values[name]));
  form.imply(Object.fromEntries(supplied));
}

export function followBoard(form: Form): void {
  form.onChoice("board", () => {
    const display = boardOf(form.values)?.display;
    if (display) {
      // A new bus has the usual pins proposed, which the board's own then replace.
      form.set({ module: display.module, bus: display.bus });
      form.set({ ...Object.fromEntries(HARDWARE_FIELDS.map((name) => [name, ""])), ...display });
    }
    form.saveAsShown(["module", "bus", "rotation", "i2cBus", "i2cAddress", "spiDevice", "dcPin", "resetPin"]);
  });
  const usual = ["i2cBus", "i2cAddress", "spiDevice", "dcPin", "resetPin"].map(
    (name) =>
      [name, form.input(name).getAttribute("placeholder") ?? fieldText("display", name, "empty")] as const,
  );
  form.watch(({ board }) => {
    const supplied: Record<string, unknown> = withBoard({ board });
    for (const [name, text] of usual)
      form.input(name).setAttribute("placeholder", textOf(supplied[name]) || text);
  });
}
