// Turns init code, as vendors print it, into a chip's commands. Nothing in it is ever evaluated.
import { type CommandSpec, lookUpOpcode, type Value } from "../../controllers/command";
import type { Controller } from "../../controllers/controller";
import { hex, wrongField } from "../../input/errors";
import { type InitByte, readBytes } from "./bytes";
import { findInitStatements } from "./statements";
import { lineError, type SourceLine, tokenize } from "./tokens";

export interface InitCommand {
  readonly name: string;
  readonly spec: CommandSpec;
  readonly value: Value;
  /** The opcode and its arguments, as pasted. */
  readonly bytes: readonly number[];
  readonly source: SourceLine;
}

export function parseInitCode(code: string, controller: Controller): InitCommand[] {
  const bytes = readBytes(findInitStatements(tokenize(code)));
  const commands: InitCommand[] = [];
  for (let at = 0; at < bytes.length;) {
    if (bytes[at].role === "data") {
      refuseStrayData(bytes[at++], commands.at(-1), controller);
    } else {
      const command = readCommand(bytes, at, controller);
      commands.push(command);
      at += command.bytes.length;
    }
  }
  if (commands.length > 0) return commands;
  throw wrongField(
    "initCode",
    "The init code holds no bytes: paste the calls or the list of bytes from the module's datasheet, with numbers in place of names",
  );
}

function readCommand(bytes: readonly InitByte[], at: number, controller: Controller): InitCommand {
  const { value: opcode, source } = bytes[at];
  const known = lookUpOpcode(controller.commands, opcode);
  if (!known) throw lineError(source, `the ${controller.id.toUpperCase()} has no command 0x${hex(opcode)}`);
  const { name, spec, variant } = known;
  const wanted = spec.args ?? 0;
  const following = bytes.slice(at + 1, at + 1 + wanted);
  // Where arguments go as data, a command call shows that one is missing. Elsewhere they look alike.
  const nextCommand = controller.argumentsAreData
    ? following.findIndex((byte) => byte.role === "command")
    : -1;
  const args = following.slice(0, nextCommand < 0 ? wanted : nextCommand).map((byte) => byte.value);
  if (args.length < wanted) {
    const count = wanted === 1 ? "an argument" : `${wanted} arguments`;
    throw lineError(source, `command 0x${hex(opcode)} (${spec.meaning}) takes ${count}, and one is missing`);
  }
  return { name, spec, value: spec.variants ? variant : args, bytes: [opcode, ...args], source };
}

/** Data that no command waits for is pixels, which the driver replaces, or else an argument too many. */
function refuseStrayData(byte: InitByte, previous: InitCommand | undefined, controller: Controller): void {
  if (!controller.argumentsAreData || previous?.name === "writeRam") return;
  throw lineError(
    byte.source,
    `0x${hex(byte.value)} is sent as data, but the command before it takes no more arguments`,
  );
}
