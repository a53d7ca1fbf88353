// Takes out of a run of bytes what is not meant for the chip: counts of arguments, delays, and I2C's own bytes.
import { lookUpOpcode } from "../../controllers/command";
import type { Controller } from "../../controllers/controller";
import { I2C_ADDRESSES } from "./arguments";
import type { InitByte } from "./bytes";
import { lineError } from "./source";

/** A table that gives each command with a count. */
interface Layout {
  readonly opcodeAt: 0 | 1;
  /** 1 where the count includes the opcode. */
  readonly extra: 0 | 1;
}

/** CircuitPython writes the opcode and then the count. Others put the count first. */
const LAYOUTS: readonly Layout[] = [
  { opcodeAt: 0, extra: 0 },
  { opcodeAt: 1, extra: 1 },
  { opcodeAt: 1, extra: 0 },
];
/** The bit of a count that adds a delay behind the arguments. */
const HAS_DELAY = 0x80;
const END_MARKS = [0x00, 0xff];
const AFTER_CONTROL = new Map<number, "command" | "oneCommand" | "data">([
  [0x00, "command"],
  [0x80, "oneCommand"],
  [0x40, "data"],
]);
const COMMAND_CONTROLS = [0x00, 0x80];
/** A pattern that holds for this many entries in a row is no accident. */
const CONVINCING = 3;

/** Each run is one list or call. A table may be one run, or all of them. */
export function unframe(runs: readonly (readonly InitByte[])[], controller: Controller): InitByte[] {
  const bytes = withoutTransferHeads(runs.flat());
  const pieces = bytes.length < runs.flat().length ? [bytes] : runs;
  const plain = pieces.flatMap((run) => readTable(run, controller) ?? run);
  return readTable(plain, controller) ?? withoutI2cStart(plain, controller);
}

/** The bytes without their control bytes or counts, or nothing if they have neither. */
function readTable(bytes: readonly InitByte[], controller: Controller): InitByte[] | undefined {
  let plain = withoutControlBytes(bytes);
  for (const layout of LAYOUTS) plain ??= withoutCounts(bytes, layout, controller);
  return plain;
}

/** Where the code starts its own I2C transfers, each has an address and then a control byte. */
function withoutTransferHeads(bytes: readonly InitByte[]): InitByte[] {
  let expected: "address" | "control" | "command" | "oneCommand" | "data" = "command";
  return bytes.flatMap((byte): InitByte[] => {
    if (byte.startsTransfer) expected = I2C_ADDRESSES.includes(byte.value) ? "address" : "control";
    const kind = expected;
    if (kind === "address" || kind === "oneCommand") expected = "control";
    if (kind === "address") return [];
    if (kind !== "control") return [kind === "data" ? { ...byte, role: "data" } : byte];
    const next = AFTER_CONTROL.get(byte.value);
    expected = next ?? "command";
    return next ? [] : [byte];
  });
}

/** On I2C each byte may have a control byte before it, and the address before that. */
function withoutControlBytes(bytes: readonly InitByte[]): InitByte[] | undefined {
  const head = bytes
    .slice(0, I2C_ADDRESSES.includes(bytes.at(0)?.value ?? 0) ? 2 : 1)
    .map(({ value }) => value);
  const period = head.length + 1;
  if (bytes.length < period * CONVINCING || bytes.length % period !== 0) return undefined;
  const fits = bytes.every(({ value }, at) => at % period === head.length || value === head[at % period]);
  if (!fits || !COMMAND_CONTROLS.includes(head[head.length - 1])) return undefined;
  return bytes.filter((_, at) => at % period === head.length);
}

/** A lone 00 at the start stays on chips that have such a command, where it is harmless. */
function withoutI2cStart(bytes: readonly InitByte[], { commands }: Controller): InitByte[] {
  const [first = -1, second = -1] = bytes.slice(0, 2).map(({ value }) => value);
  if (I2C_ADDRESSES.includes(first) && second === 0x00) return bytes.slice(2);
  return bytes.slice(first === 0x00 && !lookUpOpcode(commands, first) ? 1 : 0);
}

/** The counts give themselves away by agreeing with the chip's own table. */
function withoutCounts(
  bytes: readonly InitByte[],
  { opcodeAt, extra }: Layout,
  controller: Controller,
): InitByte[] | undefined {
  const entries: { readonly bytes: InitByte[]; readonly agrees: boolean }[] = [];
  let at = 0;
  while (at + 1 < bytes.length) {
    const opcode = bytes[at + opcodeAt];
    const counter = bytes[at + 1 - opcodeAt].value;
    const count = (counter & ~HAS_DELAY) - extra;
    const end = at + 2 + count + (counter & HAS_DELAY ? 1 : 0);
    if (count < 0 || end > bytes.length) break;
    const spec = lookUpOpcode(controller.commands, opcode.value)?.spec;
    const args = bytes.slice(at + 2, at + 2 + count);
    entries.push({
      bytes: [{ ...opcode, role: "command" }, ...args],
      agrees: !!spec && (spec.args ?? 0) === count,
    });
    at = end;
  }
  const isComplete = at === bytes.length || (at === bytes.length - 1 && END_MARKS.includes(bytes[at].value));
  const agreeing = entries.filter(({ agrees }) => agrees).length;
  if (isComplete && agreeing > 1 && agreeing * 2 > entries.length)
    return entries.flatMap((entry) => entry.bytes);

  const start = entries.slice(0, CONVINCING + 1);
  if (start.length <= CONVINCING || !start.every(({ agrees }) => agrees)) return undefined;
  const wrong = entries.find(({ agrees }) => !agrees)?.bytes[0] ?? bytes[at];
  throw lineError(
    wrong.tokens[0].source,
    "each command of this list has a count of its arguments, and here it does not fit",
  );
}
