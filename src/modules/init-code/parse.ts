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

/** What one function sends. */
interface Reading {
  readonly routine: Routine;
  /** The functions whose bytes are among its own. */
  readonly helpers: ReadonlySet<Routine>;
  readonly constants: Constants;
  readonly commands: readonly InitCommand[];
}

/** A second function that makes at least this many kinds of setting is init code too. */
const FEWEST_SETTINGS = 3;
const MOST_RIVALS = 8;

/** The commands that the chip has. */
export function parseInitCode(text: string, controller: Controller): InitCommand[] {
  return explainInitCode(text, controller).commands.filter((command) => !command.sister);
}

export function explainInitCode(text: string, controller: Controller): InitCode {
  const { code, defines, all } = tokenize(text);
  const { steps, definitions } = readSteps(splitStatements(nest(code)), defines.map(nest));
  const routines = new Routines(steps);
  const { commands, constants } = chooseReading(routines.ranked(), (routine) => {
    const { steps, helpers } = routines.unfold(routine);
    const constants = new Constants(definitions, [routine, ...helpers]);
    const commands = readCommands(readBytes(steps, constants, controller), controller);
    return { routine, helpers, constants, commands };
  });
  if (commands.length === 0) {
    const cure = "paste the calls or the list of bytes from the module's datasheet";
    throw wrongField("initCode", `The init code holds no bytes: ${cure}`);
  }
  if (commands.every((command) => command.sister))
    throw lineError(commands[0].source, `the ${controller.id.toUpperCase()} has none of these commands`);

  const used = new Set<Token>();
  for (const { tokens } of commands) constants.trace(tokens, used);
  return { commands, passedOver: all.filter((token) => looksLikeNumber(token) && !used.has(token)) };
}

/** A sheet may give one function for each supply, and a library one for each chip. Such rivals are refused. */
function chooseReading([first, ...others]: readonly Routine[], read: (routine: Routine) => Reading): Reading {
  let chosen = read(first);
  const rivals = others.slice(0, MOST_RIVALS).flatMap((routine) => {
    try {
      return [read(routine)];
    } catch (error) {
      if (error instanceof InitCodeError) return [];
      throw error;
    }
  });
  // Init code in several parts is whole in the function that calls them.
  chosen = rivals.find((rival) => rival.helpers.has(first) && addsSettings(rival, chosen)) ?? chosen;
  const rival = rivals.find((rival) => !chosen.helpers.has(rival.routine) && addsSettings(rival, chosen));
  if (!rival || chosen.commands.length === 0) return rival ?? chosen;
  throw lineError(
    rival.commands[0].source,
    `init code starts both here and on line ${chosen.commands[0].source.number}; keep only what applies, in one function`,
  );
}

function addsSettings(rival: Reading, chosen: Reading): boolean {
  const settings = rival.commands.filter(({ spec, sister }) => !spec.managed && !sister);
  const made = new Set(chosen.commands.map(({ bytes }) => bytes.join()));
  const kinds = new Set(settings.map(({ name }) => name));
  return kinds.size >= FEWEST_SETTINGS && settings.some(({ bytes }) => !made.has(bytes.join()));
}
