/** An opcode and its arguments. */
export type Command = readonly number[];

export interface CommandSpec {
  readonly opcode: number;
  /** What it does, in words for the user. */
  readonly meaning: string;
  readonly args?: number;
  /** For a command that carries its value in the opcode: how many values there are, and how far apart. */
  readonly variants?: number;
  readonly step?: number;
  /** The driver sends it when it is needed, so pasted init code has no say in it. */
  readonly managed?: true;
}

export type CommandTable<Name extends string = string> = Readonly<Record<Name, CommandSpec>>;

/** The arguments of a command, or the value that goes into its opcode. */
export type Value = number | readonly number[];

/** Commands by name, sent in the order in which they are written. */
export type Setup<Name extends string = string> = Readonly<Partial<Record<Name, Value>>>;

export function encode(spec: CommandSpec, value: Value = []): Command {
  const args = typeof value === "number" ? [value] : value;
  return spec.variants ? [spec.opcode + args[0] * (spec.step ?? 1)] : [spec.opcode, ...args];
}

export function encodeSetup(table: CommandTable, setup: Setup): Command[] {
  return Object.entries(setup).flatMap(([name, value]) =>
    value === undefined ? [] : [encode(table[name], value)],
  );
}

export interface KnownOpcode {
  readonly name: string;
  readonly spec: CommandSpec;
  readonly variant: number;
}

export function lookUpOpcode(table: CommandTable, opcode: number): KnownOpcode | undefined {
  for (const name in table) {
    const spec = table[name];
    const variant = (opcode - spec.opcode) / (spec.step ?? 1);
    if (Number.isInteger(variant) && variant >= 0 && variant < (spec.variants ?? 1))
      return { name, spec, variant };
  }
  return undefined;
}

export function bytesOf(value: Value | undefined): readonly number[] {
  return typeof value === "number" ? [value] : (value ?? []);
}

export const DISPLAY_OFF: Command = [0xae];
export const DISPLAY_ON: Command = [0xaf];
