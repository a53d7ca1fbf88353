// Turns init code, as vendors and libraries write it, into a chip's commands. Nothing in it is ever run.
//
// The text becomes tokens, statements and then steps: calls and lists. The steps of the function with the most bytes
// give bytes, and those give commands. Each command keeps the tokens that it was read from, so whatever a stage leaves
// out is found afterwards, as the numbers that no command has.
import type { Controller } from "../../controllers/controller";
import { wrongField } from "../../input/errors";
import { nest } from "./brackets";
import { readBytes } from "./bytes";
import { type InitCommand, readCommands } from "./commands";
import { Constants } from "./constants";
import { looksLikeNumber } from "./literals";
import { Routines } from "./routines";
import { InitCodeError, lineError, type Token } from "./source";
import { type Routine, splitStatements } from "./statements";
import { readSteps } from "./steps";
import { tokenize } from "./tokens";

export interface InitCode {
  /** Those of a sister chip are among them. */
  readonly commands: readonly InitCommand[];
  /** Every number outside comments and strings that is in no command. */
  readonly passedOver: readonly Token[];
}

/** A function that makes so many different settings is init code too. */
const FEWEST_SETTINGS = 3;
const MOST_RIVALS = 4;

/** The commands that the chip has. */
export function parseInitCode(text: string, controller: Controller): InitCommand[] {
  return explainInitCode(text, controller).commands.filter((command) => !command.sister);
}

export function explainInitCode(text: string, controller: Controller): InitCode {
  const { code, defines, all } = tokenize(text);
  const { steps, definitions } = readSteps(splitStatements(nest(code)), defines.map(nest));
  const routines = new Routines(steps);
  const read = (routine: Routine, constants = new Constants(definitions, routine)): InitCommand[] =>
    readCommands(readBytes(routines.unfold(routine).steps, constants, controller), controller);

  const [init, ...others] = routines.ranked();
  const constants = new Constants(definitions, init);
  const commands = read(init, constants);
  if (commands.every((command) => command.sister)) {
    if (commands.length > 0)
      throw lineError(commands[0].source, `the ${controller.id.toUpperCase()} has none of these commands`);
    throw wrongField(
      "initCode",
      "The init code holds no bytes: paste the calls or the list of bytes from the module's datasheet",
    );
  }
  const { helpers } = routines.unfold(init);
  for (const other of others.filter((routine) => !helpers.has(routine)).slice(0, MOST_RIVALS))
    refuseRival(() => read(other), commands);

  const used = new Set<Token>();
  for (const { tokens } of commands) constants.trace(tokens, used);
  return { commands, passedOver: all.filter((token) => looksLikeNumber(token) && !used.has(token)) };
}

/** A sheet may give one function for each supply, and a library one for each chip. */
function refuseRival(read: () => InitCommand[], chosen: readonly InitCommand[]): void {
  let rival: InitCommand[];
  try {
    rival = read();
  } catch (error) {
    if (error instanceof InitCodeError) return;
    throw error;
  }
  const settings = rival.filter(({ spec, sister }) => !spec.managed && !sister);
  const made = new Set(chosen.map(({ bytes }) => bytes.join()));
  if (new Set(settings.map(({ name }) => name)).size < FEWEST_SETTINGS) return;
  if (settings.every(({ bytes }) => made.has(bytes.join()))) return;
  throw lineError(
    rival[0].source,
    `init code starts both here and on line ${chosen[0].source.number}; keep only what applies, in one function`,
  );
}
