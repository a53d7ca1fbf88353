// What a command of an emulated chip is, and the short ways to write one.
import type { Ram } from "./ram";
import type { State } from "./state";

export type Arguments = readonly number[];
export type Check = (args: Arguments) => boolean;

/** What a command acts on. */
export interface Target {
  readonly state: State;
  readonly ram: Ram;
}

export interface Command {
  readonly argumentCount: number;
  readonly isLegal?: Check;
  /** The fault's name where `isLegal` fails, if there is a better one than "illegal argument". */
  readonly fault?: string;
  /** Set where the datasheet allows it only while the display is off. */
  readonly needsDisplayOff?: true;
  /** Set where the chip ignores it while its register `guarding` is set. */
  readonly isGuarded?: true;
  /** Runs with illegal arguments too, as on a chip, so it has to keep its registers in range. */
  readonly run?: (target: Target, args: Arguments, opcode: number) => void;
}

export type Commands = Readonly<Partial<Record<number, Command>>>;

export const isSet = (byte: number, bit: number): boolean => ((byte >> bit) & 1) === 1;

export const hex = (bytes: Arguments): string =>
  bytes.map((byte) => byte.toString(16).toUpperCase().padStart(2, "0")).join(" ");

export function between(low: number, high: number): Check {
  return ([value]) => value >= low && value <= high;
}

export function oneOf(...values: number[]): Check {
  return ([value]) => values.includes(value);
}

export function onlyBits(mask: number): Check {
  return ([value]) => (value & ~mask) === 0;
}

export function nibblesAtLeast(low: number, high: number): Check {
  return ([value]) => (value & 0x0f) >= low && value >> 4 >= high;
}

/** A command whose effect a picture cannot show, such as a voltage or a clock. */
export const setting = (argumentCount: number, isLegal?: Check): Command => ({ argumentCount, isLegal });

/** A command without arguments that sets registers to fixed values. */
export function sets(values: Partial<State>): Command {
  return { argumentCount: 0, run: ({ state }) => Object.assign(state, values) };
}

/** A command that sets registers from its one argument. */
export function register(values: (argument: number) => Partial<State>, isLegal?: Check): Command {
  return { argumentCount: 1, isLegal, run: ({ state }, [value]) => Object.assign(state, values(value)) };
}

/** A run of opcodes that carry their value in their low bits. */
export function opcodes(
  first: number,
  count: number,
  values: (value: number, state: State) => Partial<State>,
): Commands {
  const command: Command = {
    argumentCount: 0,
    run: ({ state }, _, opcode) => Object.assign(state, values(opcode - first, state)),
  };
  return Object.fromEntries(Array.from({ length: count }, (_, i) => [first + i, command]));
}
