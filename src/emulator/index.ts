// Models of the controllers, which turn bus bytes back into a picture. They share no code and no
// table with the drivers, so that a mistake in one shows up against the other.
import { findModule } from "./catalogue";
import type { ChipModel } from "./chip-model";
import type { Arguments } from "./command";
import { findModel } from "./models";
import { EmulatedModule } from "./module";
import { Ram } from "./ram";
import { resetState } from "./state";
import type { State } from "./state";

export type { EmulatedModule };

export interface CustomGlass {
  readonly chip: string;
  readonly width: number;
  readonly height: number;
  /** Each command as its opcode and arguments. */
  readonly init: readonly (readonly number[])[];
  /** Where the top left pixel is in RAM, in pixels. */
  readonly columnOffset: number;
  readonly rowOffset: number;
}

/** A module from the catalogue. `externalVcc` overrides where its panel supply usually comes from. */
export function emulateModule(id: string, options: { externalVcc?: boolean } = {}): EmulatedModule {
  const entry = findModule(id);
  const model = findModel(entry.chip);
  const commands = entry.upright.split(", ").map((text) => text.split(" ").map((byte) => parseInt(byte, 16)));
  const isExternal = !model.hasPump || (options.externalVcc ?? !entry.usesPump);
  return new EmulatedModule({
    columnOffset: 0,
    rowOffset: 0,
    ...entry,
    model,
    upright: stateAfter(model, commands),
    supply: isExternal ? "external" : "pump",
  });
}

/** The glass that an init code was written for: with those commands in force, plainly packed RAM is upright. */
export function emulateCustom(spec: CustomGlass): EmulatedModule {
  const { chip, init, width, height, columnOffset, rowOffset } = spec;
  const model = findModel(chip);
  const upright = stateAfter(model, init);
  const supply = upright.pump === undefined ? "unknown" : "pump";
  return new EmulatedModule({ model, width, height, columnOffset, rowOffset, upright, supply });
}

function stateAfter(model: ChipModel, commands: readonly Arguments[]): State {
  // A pump that is enabled only by the reset says nothing about the glass.
  const chip = { state: resetState(model, { ...model.afterReset, pump: undefined }), ram: new Ram(model) };
  for (const [opcode, ...args] of commands) {
    const command = model.commands[opcode];
    if (command?.argumentCount === args.length) command.run?.(chip, args, opcode);
  }
  return chip.state;
}
