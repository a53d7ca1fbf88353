// Decides which calls write to the chip, and whether as commands or as data.
import type { Controller } from "../../controllers/controller";
import { I2C_ADDRESSES, readArguments } from "./arguments";
import { flatten, type Item } from "./brackets";
import { type Job, jobOf, saysCommand, saysData, wordsOf } from "./call-names";
import type { Constants } from "./constants";
import {
  lastName,
  looksLikeConstant,
  looksLikeHex,
  looksLikeNumber,
  looksLikeOpcode,
  readLiteral,
} from "./literals";
import { excerpt, lineError } from "./source";
import type { Call } from "./steps";

export type Role = "command" | "data";

export interface Write {
  readonly bytes: readonly (readonly Item[])[];
  /** Set where the code tells commands from data. */
  readonly role?: Role;
}

/** One way of writing: a function with certain flags, such as `write(…, CMD)` as against `write(…, DATA)`. */
interface Channel {
  readonly name: string;
  readonly flags: string;
}

/** All the calls of one function. */
interface Callee {
  readonly calls: Call[];
  readonly job: Job;
  /** How many of its arguments look like bytes for the chip. */
  weight: number;
  hasNumbers: boolean;
}

/** A function that is given at least this many bytes may be what sends them, whatever its name says. */
const FEWEST_BYTES = 3;

export function findWrites(
  calls: readonly Call[],
  hasList: boolean,
  constants: Constants,
  controller: Controller,
): Map<Call, Write> {
  const writers = chooseWriters(groupByName(calls, constants), hasList, controller);
  const found = new Map<Call, { bytes: Write["bytes"]; channel: Channel }>();
  const channels = new Map<string, Channel>();
  for (const writer of writers) {
    const name = wordsOf(writer.calls[0].name);
    for (const [at, { bytes, flags }] of readArguments(
      writer.calls,
      constants,
      controller.commands,
    ).entries()) {
      const key = `${name.replaceAll(" ", "")} ${flags.toLowerCase()}`;
      const channel = channels.get(key) ?? { name, flags: flags.toLowerCase() };
      channels.set(key, channel);
      found.set(writer.calls[at], { bytes, channel });
    }
  }
  const roles = tellRoles([...new Set(calls.flatMap((call) => found.get(call)?.channel ?? []))], controller);
  return new Map([...found].map(([call, { bytes, channel }]) => [call, { bytes, role: roles.get(channel) }]));
}

function groupByName(calls: readonly Call[], constants: Constants): Callee[] {
  const callees = new Map<string, Callee>();
  const isByte = (token: Item): boolean =>
    looksLikeHex(token)
      ? !I2C_ADDRESSES.includes(readLiteral(token) ?? 0)
      : looksLikeOpcode(constants.byteOf([token]).value) && constants.isDefined(token);
  for (const call of calls.filter(({ args }) => args.length > 0)) {
    const name = call.name.text.toLowerCase();
    const callee = callees.get(name) ?? { calls: [], job: jobOf(call.name), weight: 0, hasNumbers: false };
    callees.set(name, callee);
    const tokens = flatten(call.args.filter((arg) => arg.at(1)?.text !== "=").flat());
    callee.calls.push(call);
    callee.weight += tokens.filter(isByte).length;
    callee.hasNumbers ||= tokens.some((token) => looksLikeNumber(token) || looksLikeConstant(token));
  }
  return [...callees.values()];
}

function chooseWriters(callees: readonly Callee[], hasList: boolean, controller: Controller): Callee[] {
  const writers = new Set(callees.filter((callee) => callee.job === "write" && !sendsOnlyPixels(callee)));
  const busiest = callees
    .filter(({ job, hasNumbers, weight }) =>
      job === "aside" || job === "draw"
        ? weight >= FEWEST_BYTES && !hasList
        : job !== "wait" && (hasNumbers || weight > 0),
    )
    .sort((a, b) => b.weight - a.weight || b.calls.length - a.calls.length)
    .at(0);
  if (busiest && mayBeWriter(busiest, callees, hasList || writers.size > 0)) writers.add(busiest);

  for (const callee of callees) {
    const { job, weight, hasNumbers, calls } = callee;
    if (writers.has(callee) || !(job === "set" ? hasNumbers : job === "unknown" && weight > 0)) continue;
    const isForArguments =
      controller.argumentsAreData && writers.size === 1 && calls.length >= FEWEST_BYTES && !isSetter(callee);
    const { name } = calls[0];
    // In `Set_Contrast(0x7F)` the opcode is hidden in the function, and 0x7F would be misread as one.
    if (!isForArguments)
      throw lineError(
        name.source,
        `which bytes ${excerpt(name.text)} sends cannot be told; paste that function too, or write them in its place`,
      );
    writers.add(callee);
  }
  return [...writers];
}

const isSetter = ({ job, calls }: Callee): boolean => job === "set" || /\bset/.test(wordsOf(calls[0].name));

/** Whether a function whose name does not say so carries the bytes. */
function mayBeWriter(callee: Callee, callees: readonly Callee[], hasRival: boolean): boolean {
  if (isSetter(callee)) return false;
  if (hasRival) return callee.weight >= FEWEST_BYTES && callee.calls.length >= FEWEST_BYTES;
  return (
    callee.weight > 0 || (callee.calls.length >= FEWEST_BYTES && callees.every(({ weight }) => weight === 0))
  );
}

/** Whether a function is only ever given a picture or a text, as in `write_data(buffer, 1024)`. */
function sendsOnlyPixels({ calls, weight }: Callee): boolean {
  const isPixels = (token: Item): boolean => /^["']|buf|image|frame|pixel/i.test(lastName(token));
  return weight === 0 && calls.every(({ args }) => flatten(args.flat()).some(isPixels));
}

/** Tells which channels carry data. Init code starts with a command, so the first channel never does. */
function tellRoles([first, ...others]: readonly Channel[], controller: Controller): Map<Channel, Role> {
  const isPair = others.length === 1;
  const isData = (channel: Channel): boolean => {
    if (channel.name === first.name) return isPair || saysData(channel.flags);
    // Where arguments go as data, a wrong guess is refused. Elsewhere it would pass commands over as pixels.
    if (saysData(channel.name) && (controller.argumentsAreData || !saysData(first.name))) return true;
    return controller.argumentsAreData && isPair && !saysCommand(channel.name);
  };
  const roles = new Map<Channel, Role>(others.filter(isData).map((channel) => [channel, "data"]));
  return roles.size > 0 ? roles.set(first, "command") : roles;
}
