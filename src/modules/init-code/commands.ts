// Groups bytes into the commands of a chip.
import { CONTROLLERS } from "../../controllers";
import { type CommandSpec, type KnownOpcode, lookUpOpcode, type Value } from "../../controllers/command";
import type { Controller } from "../../controllers/controller";
import { ssd1306 } from "../../controllers/solomon-mono";
import { hex } from "../../input/errors";
import type { InitByte } from "./bytes";
import { looksLikeOpcode } from "./literals";
import { excerpt, lineError, type SourceLine, type Token } from "./source";

export interface InitCommand {
  readonly name: string;
  readonly spec: CommandSpec;
  readonly value: Value;
  /** The opcode and its arguments, as pasted. */
  readonly bytes: readonly number[];
  readonly source: SourceLine;
  /** What its bytes were read from. */
  readonly tokens: readonly Token[];
  /** Set where the chip lacks the command: the id of a chip that has it. */
  readonly sister?: string;
}

export function readCommands(bytes: readonly InitByte[], controller: Controller): InitCommand[] {
  const commands: InitCommand[] = [];
  const lists = new Map<string, Token | undefined>();
  for (let at = 0; at < bytes.length;) {
    if (bytes[at].role === "data") {
      refuseStrayData(bytes[at++], commands.at(-1), controller);
    } else {
      const command = readCommand(bytes, at, controller);
      if (!command.spec.managed) refuseRivalLists(command, bytes[at].unsentList, lists);
      commands.push(command);
      at += command.bytes.length;
    }
  }
  return commands;
}

function readCommand(bytes: readonly InitByte[], at: number, controller: Controller): InitCommand {
  const opcode = bytes[at].value;
  const { source } = bytes[at].tokens[0];
  const known: (KnownOpcode & { sister?: string }) | undefined =
    lookUpOpcode(controller.commands, opcode) ?? lookUpInSisters(controller, opcode);
  const unknown = `the ${controller.id.toUpperCase()} has no command 0x${hex(opcode)}`;
  if (!known) throw lineError(source, unknown);
  const { name, spec, variant, sister } = known;
  const wanted = spec.args ?? 0;
  const following = bytes.slice(at + 1, at + 1 + wanted);
  const gap = following.find((byte) => byte.afterGap)?.afterGap;
  if (gap)
    throw lineError(gap.source, `these are arguments of command 0x${hex(opcode)}; write them as numbers`);

  // Where arguments go as data, a command call shows that one is missing. Elsewhere they look alike.
  const isCut = controller.argumentsAreData && following.some((byte) => byte.role === "command");
  const args = following.map((byte) => byte.value);
  // A chip takes the arguments of a command that it lacks for commands. If one is a real setting, leaving it out could be wrong.
  const isSetting = (value: number): boolean =>
    looksLikeOpcode(value) && !!lookUpOpcode(controller.commands, value);
  if (sister && (isCut || args.length < wanted || args.some(isSetting))) throw lineError(source, unknown);
  if (isCut || args.length < wanted) {
    const count = wanted === 1 ? "an argument" : `${wanted} arguments`;
    throw lineError(source, `command 0x${hex(opcode)} (${spec.meaning}) takes ${count}, and one is missing`);
  }
  const tokens = [bytes[at], ...following].flatMap((byte) => byte.tokens);
  return {
    name,
    spec,
    value: spec.variants ? variant : args,
    bytes: [opcode, ...args],
    source,
    tokens,
    sister,
  };
}

/** Where sisters differ on a command, the SSD1306 is asked first, since most code was first written for it. */
function lookUpInSisters(
  controller: Controller,
  opcode: number,
): (KnownOpcode & { sister: string }) | undefined {
  const isClassic = (chip: Controller): boolean => "reverseColumns" in chip.commands;
  const isSister = (chip: Controller): boolean =>
    isClassic(controller)
      ? chip.packing === ssd1306.packing
      : !isClassic(chip) &&
        chip.packing.levels === controller.packing.levels &&
        chip.argumentsAreData === controller.argumentsAreData;
  for (const chip of [ssd1306, ...CONTROLLERS].filter(isSister)) {
    const known = lookUpOpcode(chip.commands, opcode);
    if (known) return { ...known, sister: chip.id };
  }
  return undefined;
}

/** Lists that nothing sends are parts of one sequence, unless two make the same setting: then they are alternatives. */
function refuseRivalLists(
  command: InitCommand,
  list: Token | undefined,
  lists: Map<string, Token | undefined>,
): void {
  const earlier = lists.get(command.name);
  const rival = list ?? earlier;
  if (lists.has(command.name) && rival && earlier !== list) {
    const problem = `${excerpt(rival.text)} sets the ${command.spec.meaning}, as other code here does; keep only the list that applies`;
    throw lineError(rival.source, problem);
  }
  lists.set(command.name, list);
}

/** Data that no command waits for is pixels, which the driver replaces, or else an argument too many. */
function refuseStrayData(byte: InitByte, previous: InitCommand | undefined, controller: Controller): void {
  if (!controller.argumentsAreData || previous?.name === "writeRam") return;
  throw lineError(
    byte.tokens[0].source,
    `0x${hex(byte.value)} is sent as data, but the command before it takes no more arguments`,
  );
}
