// Tells the bytes in the calls of one function from the arguments that name the device or say "command" or "data".
import { type CommandTable, lookUpOpcode } from "../../controllers/command";
import { flatten, holdsHex, type Item, textOf } from "./brackets";
import { wordsOf } from "./call-names";
import type { Constants } from "./constants";
import { entriesOf, listsIn } from "./lists";
import { isName, looksLikeConstant, looksLikeNumber } from "./literals";
import type { Call } from "./steps";

export interface Arguments {
  readonly bytes: readonly (readonly Item[])[];
  /** The other arguments, as text. They differ between calls for commands and calls for data. */
  readonly flags: string;
}

interface Argument {
  readonly items: readonly Item[];
  readonly value?: number;
  /** Set where it stands before a list, in the same call. */
  readonly leadsList?: boolean;
}

export const I2C_ADDRESSES = [0x3c, 0x3d, 0x78, 0x7a];
/** The values for "command" and "data": as levels of the D/C# pin, and as I2C's control bytes. */
const FLAG_PAIRS = [
  [0, 1],
  [1, 0],
  [0x00, 0x40],
  [0x80, 0x40],
  [0x80, 0xc0],
];
const FLAG_NAME = /\b(cmd|command|dat|data|ins|ctrl|control|stream|single|true|false|high|low|null|none)$/;
const DEVICE_NAME =
  /\b(self|this|dev|device|bus|fd|h?i2c\d?|h?spi\d?|oled|lcd|display|handle|client|port|par|ctx|u8x8|num \d)$/;
const ADDRESS_NAME = /^(?!.*\b(set|col|column|page|row|mem|memory)).*addr(ess)?$/;
/** With so many calls, an argument that has only two values is a flag, whatever its name. */
const MANY_CALLS = 5;
const MOST_FLAGS = 6;
const USUAL_ARGUMENTS = 3;
const LONGEST_ARGUMENTS = 15;

export function readArguments(
  calls: readonly Call[],
  constants: Constants,
  commands: CommandTable,
): Arguments[] {
  const rows = calls.map((call) => openList(call, constants));
  const flags = rows.map((): Argument[] => []);
  const column = (at: number): Argument[] =>
    rows.every((row) => row.length > 1) ? rows.flatMap((row) => row.at(at) ?? []) : [];

  while (flags[0].length < MOST_FLAGS && isLeadingFlag(column(0), flags[0].at(-1)))
    rows.forEach((row, at) => flags[at].push(...row.splice(0, 1)));
  const isByteAndFlag = (): boolean =>
    rows.length > 1 &&
    rows.every((row) => row.length === 2) &&
    rows.some(([{ value }]) => value === undefined || !lookUpOpcode(commands, value)?.spec.args);
  const hasTrailingFlag = (): boolean =>
    isNamedFlag(column(-1), false) || (isByteAndFlag() && isFlagPair(column(-1)));
  while (flags[0].length < MOST_FLAGS && hasTrailingFlag())
    rows.forEach((row, at) => flags[at].push(...row.splice(-1)));

  return rows.map((row, at) => ({
    bytes: row.map(({ items }) => items),
    flags: textOf(flags[at].flatMap(({ items }) => items)),
  }));
}

/**
 * A call's arguments, with a list replaced by its entries. Lengths and time limits are dropped: whatever follows the
 * list, and a decimal above 1 before it.
 */
function openList({ args }: Call, constants: Constants): Argument[] {
  const read = (items: readonly Item[]): Argument => ({ items, value: constants.byteOf(items).value });
  const values = args.map((arg) => (arg.at(1)?.text === "=" && arg.length > 2 ? arg.slice(2) : arg));
  const lists = values.map(listsIn);
  const first = lists.findIndex(Boolean);
  if (first < 0) return values.map(read);
  const isLength = (arg: readonly Item[]): boolean =>
    /^(sizeof|len)$/.test(arg[0]?.text ?? "") || (values.length > 2 && /^([2-9]|\d\d+)$/.test(textOf(arg)));
  // An unknown name before the list could be a command. If the list is too long to be its arguments, it names the device.
  const length = entriesOf(lists[first] ?? []).length;
  const isHandle = (arg: readonly Item[]): boolean =>
    read(arg).value === undefined &&
    length > (arg.some(looksLikeConstant) ? LONGEST_ARGUMENTS : USUAL_ARGUMENTS);
  return values.flatMap((arg, at): Argument[] => {
    if (lists[at]) return entriesOf(lists[at]).map(read);
    if (at < first) return isLength(arg) || isHandle(arg) ? [] : [{ ...read(arg), leadsList: true }];
    return holdsHex(arg) && values.length === 2 ? [read(arg)] : [];
  });
}

function isLeadingFlag(column: readonly Argument[], previous: Argument | undefined): boolean {
  if (column.length === 0) return false;
  if (isNamedFlag(column, true)) return true;
  if (!previous?.value && column.every(({ value = 0 }) => I2C_ADDRESSES.includes(value))) return true;
  if (!isFlagPair(column)) return false;
  if (column.every(({ leadsList }) => leadsList)) return true;
  // A call has at most one control byte, so a 00 after that is a command. A lone call needs an address to show one.
  const followsControl = previous?.value !== undefined && !I2C_ADDRESSES.includes(previous.value);
  return !followsControl && (column.length > 1 || (previous !== undefined && isAddress(previous)));
}

function isAddress({ items, value }: Argument): boolean {
  return value === undefined ? ADDRESS_NAME.test(nameOf(items)) : I2C_ADDRESSES.includes(value);
}

function isFlagPair(column: readonly Argument[]): boolean {
  return FLAG_PAIRS.some(
    (pair) => column[0]?.value === pair[0] && column.every(({ value = -1 }) => pair.includes(value)),
  );
}

function nameOf(items: readonly Item[]): string {
  const name = flatten(items).findLast((item) => isName(item) || /^["']/.test(item.text));
  return name ? wordsOf(name).replace(/["']/g, "") : "";
}

/** A name with no value could also be a byte whose definition was not pasted, so it takes evidence to pass one over. */
function isNamedFlag(column: readonly Argument[], isLeading: boolean): boolean {
  const texts = new Set(column.map(({ items }) => textOf(items))).size;
  if (texts === 0 || texts > 2) return false;
  return column.every(({ items, value }) => {
    const name = nameOf(items);
    if (value !== undefined) return value <= 1 && FLAG_NAME.test(name) && column.length > 1;
    if (items[0]?.text === "&" || (isLeading && (DEVICE_NAME.test(name) || ADDRESS_NAME.test(name))))
      return true;
    if (flatten(items).some(looksLikeNumber)) return false;
    return (
      FLAG_NAME.test(name) || column.length >= MANY_CALLS || (isLeading && texts === 1 && column.length > 1)
    );
  });
}
