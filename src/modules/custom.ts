// A module made from a chip, a size and the init code of its datasheet.
import { bytesOf, type Setup, type Value } from "../controllers/command";
import type { Controller } from "../controllers/controller";
import { wrongField } from "../input/errors";
import { CATALOGUE, CUSTOM_MODULE } from "./catalogue";
import type { InitCommand } from "./init-code/commands";
import { parseInitCode } from "./init-code/parse";
import { lineError } from "./init-code/source";
import type { Module } from "./module";

export interface CustomSpec {
  readonly controller: Controller;
  readonly width: number;
  readonly height: number;
  readonly initCode: string;
}

export function customModule(spec: CustomSpec): Module {
  const { controller, width, height } = spec;
  for (const side of ["width", "height"] as const) {
    if (spec[side] <= controller.ram[side]) continue;
    throw wrongField(
      side,
      `${side} can be at most ${controller.ram[side]} on the ${controller.id.toUpperCase()}, not ${spec[side]}`,
    );
  }
  const commands = parseInitCode(spec.initCode, controller);
  for (const command of commands) checkMultiplex(command, spec);
  const everything = toSetup(commands);
  return {
    id: CUSTOM_MODULE,
    title: `${width}×${height}, ${controller.id.toUpperCase()}`,
    controller,
    width,
    height,
    ...findColumns(spec, everything),
    rowOffset: findStart(everything.rowRange, controller.packing.cellHeight, height, controller.ram.height),
    init: toSetup(commands.filter((command) => !command.spec.managed)),
  };
}

/** A command that is sent twice counts where it was sent last. */
function toSetup(commands: readonly InitCommand[]): Setup {
  const setup = new Map<string, Value>();
  for (const { name, value } of commands) {
    setup.delete(name);
    setup.set(name, value);
    if (name === "greyTable") setup.delete("linearGreys");
    if (name === "linearGreys") setup.delete("greyTable");
  }
  return Object.fromEntries(setup);
}

function checkMultiplex({ name, value, source }: InitCommand, spec: CustomSpec): void {
  if (name !== "multiplex") return;
  const side = spec.controller.multiplexes ?? "height";
  const lines = bytesOf(value)[0] + 1;
  const most = spec.controller.ram[side];
  if (lines > most) {
    throw lineError(
      source,
      `the multiplex ratio drives ${lines} lines and the chip has ${most}. Is its argument missing?`,
    );
  }
  if (lines < spec[side]) {
    throw lineError(
      source,
      `the multiplex ratio drives ${lines} lines, but the ${side} is set to ${spec[side]}`,
    );
  }
}

/**
 * Where the glass starts, if the code sets a window of just its size. Code often sets the whole RAM instead, or a
 * window that was meant for a larger chip, and those tell nothing.
 */
function findStart(
  range: Value | undefined,
  cellSize: number,
  size: number,
  ramSize: number,
): number | undefined {
  const [first, last] = bytesOf(range);
  const start = first * cellSize;
  return (last - first + 1) * cellSize === size && start + size <= ramSize ? start : undefined;
}

/** Takes the code's own window or pointer, else the place of a known glass of that size, else the middle of RAM. */
function findColumns(spec: CustomSpec, pasted: Setup): Pick<Module, "columnOffset" | "segmentsPerPixel"> {
  const { controller, width, height } = spec;
  const { cellWidth } = controller.packing;
  const window = findStart(pasted.columnRange, cellWidth, width, controller.ram.width);
  if (window !== undefined) return { columnOffset: window };

  const spare = controller.ram.width - width;
  const [low = 0] = bytesOf(pasted.columnLow);
  const [high = 0] = bytesOf(pasted.columnHigh);
  const pointer = (high * 16 + low) * cellWidth;
  if (pointer > 0 && pointer <= spare) return { columnOffset: pointer };

  const twin = CATALOGUE.find(
    (known) => known.controller === controller && known.width === width && known.height === height,
  );
  if (!twin) return { columnOffset: Math.floor(spare / 2 / cellWidth) * cellWidth };
  const { columnOffset = 0, segmentsPerPixel } = twin;
  const isTurned =
    (pasted.reverseColumns ?? 0) !== (twin.init.reverseColumns ?? 0) && !controller.multiplexes;
  return { columnOffset: isTurned ? spare - columnOffset : columnOffset, segmentsPerPixel };
}
