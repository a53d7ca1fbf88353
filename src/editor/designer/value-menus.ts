// The menus of values, formats and conditions. The runtime works out each choice's result from the present data.
import { toNumber } from "../../input/fields";
import type { Value } from "../../node-red/routes/api";
import { COMPARISONS } from "../../screen/values/condition";
import type { FormatName } from "../../screen/values/formats";
import { MISSING_TEXT } from "../../screen/values/scalars";
import { t } from "../texts";
import type { Design } from "./design";
import type { Menu } from "./popup";
import { fetchValues, tryTexts } from "./requests";
import { matchesTopic, seenFromRow, type Steps, writeTag } from "./tags";

/** Each format with the arguments that are offered. Others can be typed in their place. */
const OFFERED: Record<FormatName, readonly string[]> = {
  number: ["0", "1", "2"],
  si: ["'W'", "'V'"],
  bytes: [""],
  duration: ["", "'clock'"],
  time: ["'HH:mm'", "'HH:mm:ss'", "'h:mm A'", "'ddd D MMM'", "'YYYY-MM-DD'"],
  ago: [""],
  times: ["0.001", "100"],
  plus: ["1"],
  percent: ["255"],
  steps: ["'20=low,50=half,*=full'"],
  map: ["'true=On,false=Off,1=On,0=Off'"],
  count: [""],
  join: ["', '"],
  pluck: ["'name'"],
  upper: [""],
  lower: [""],
  or: ["'none'"],
};

/** A smaller number is taken for a reading, and not for a time. As seconds since 1970, this is in 2001. */
const EARLIEST_MOMENT = 1e9;

const COMPARISON_NAMES: Record<keyof typeof COMPARISONS, string> = {
  "=": "equal",
  "!=": "unequal",
  "<": "below",
  "<=": "atMost",
  ">": "above",
  ">=": "atLeast",
  contains: "contains",
};

interface ValueChoice {
  /** Which values suit. */
  readonly suits: (value: Value) => boolean;
  /** Set if only this topic's values can be shown. */
  readonly topic?: unknown;
  readonly choose: (value: Value) => void;
}

/** In a list's row, the row's own values come first. */
export async function valueMenu(design: Design, { suits, topic, choose }: ValueChoice): Promise<Menu> {
  const all = (await fetchValues(design)).filter((value) => value.path !== undefined);
  const list = design.listAround(design.selection[0]);
  const ofRow: Value[] = list
    ? [
        ...all.flatMap((value) => seenFromRow(value, list) ?? []),
        { label: "name", path: "name", type: "text", text: t("designer.values.name") },
        { label: "index", path: "index", type: "number", text: "0" },
      ]
    : [];
  const values = [
    ...ofRow.filter((value, index) => ofRow.findIndex(({ path }) => path === value.path) === index),
    ...all.filter((value) => value.topic === undefined || matchesTopic(topic, value.topic)),
  ];
  return values.filter(suits).map((value) => ({
    label: [value.topic, value.type !== "topics" && value.path].filter(Boolean).join(" › "),
    result: value.text,
    choose: () => choose(value),
  }));
}

/** Offers formats in place of the step at `index`, or as one more if there is none. */
export async function formatMenu(
  design: Design,
  steps: Steps,
  index: number,
  choose: (steps: Steps) => void,
): Promise<Menu> {
  const withFormat = (format: string): Steps => {
    if (index < steps.length) return steps.with(index, format);
    // Arithmetic has to come before the number is written.
    return steps.toSpliced(/^(times|plus|percent)/.test(format) ? 1 : index, 0, format);
  };
  const [number, { topic }] = [design.selection[0], design.selected[0]];
  const [raw] = await tryTexts(design, number, [{ topic, text: writeTag(steps.slice(0, 1)) }]);
  // Any number can be read as a moment, but a reading would be one in 1970.
  const isReading = Math.abs(toNumber(raw) ?? Infinity) < EARLIEST_MOMENT;
  const suiting = Object.entries(OFFERED).filter(([name]) => !isReading || !["time", "ago"].includes(name));
  const formats = suiting.flatMap(([name, offers]) =>
    offers.map((argument) => ({
      label: t(`designer.formats.${name}`, { argument: argument.replaceAll("'", "") }).trim(),
      steps: withFormat(argument ? `${name}:${argument}` : name),
    })),
  );
  const choices = [{ label: t("designer.formats.none"), steps: steps.toSpliced(index, 1) }, ...formats];
  const texts = choices.map((choice) => ({ topic, text: writeTag(choice.steps) }));
  const results = await tryTexts(design, number, texts);
  const isMissing = (place: number): boolean => (results[place] ?? MISSING_TEXT) === MISSING_TEXT;
  return (
    choices
      .map((choice, place) => ({
        label: choice.label,
        result: results[place],
        choose: () => choose(choice.steps),
      }))
      // While the value is missing, nothing tells which formats suit it.
      .filter((_, place) => (place === 0 ? index < steps.length : isMissing(0) || !isMissing(place)))
  );
}

/** Offers tests of a value against `operand`, or else against what the value is now. */
export async function conditionMenu(
  design: Design,
  value: string,
  operand: string | undefined,
  choose: (condition: string) => void,
): Promise<Menu> {
  const [number, { topic }] = [design.selection[0], design.selected[0]];
  const [now = MISSING_TEXT] = await tryTexts(design, number, [{ topic, text: `{{${value}}}` }]);
  const isWord = now !== MISSING_TEXT && toNumber(now) === undefined;
  const to = operand ?? (isWord ? `'${now.replaceAll("'", "")}'` : String(toNumber(now) ?? 0));
  const comparisons = Object.entries(COMPARISON_NAMES).filter(([operator]) =>
    isWord ? !/[<>]/.test(operator) : operator !== "contains" || now === MISSING_TEXT,
  );
  const choices = [
    { name: "holds", when: value },
    { name: "fails", when: `not ${value}` },
    ...comparisons.map(([operator, name]) => ({ name, when: `${value} ${operator} ${to}` })),
    { name: "always", when: "" },
  ];
  const results = await tryTexts(
    design,
    number,
    choices.map(({ when }) => ({ topic, text: "shown", when })),
  );
  return choices.map(({ name, when }, index) => ({
    label: t(`designer.conditions.${name}`, { to }),
    result: t(results[index] === undefined ? "designer.conditions.hidden" : "designer.conditions.shown"),
    choose: () => choose(when),
  }));
}
