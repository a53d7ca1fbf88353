// The rows of the form of the selected elements. Each shows if they all have its fields.
import type { Extra, Part, Row } from "../rows/build";
import type { Input } from "../rows/input";
import { COLORS } from "../rows/kinds";

/** What stands beside and beneath the fields that are chosen from menus, by the name of the field. */
export interface Helpers {
  readonly beside: Partial<Record<string, Extra>>;
  readonly below: Partial<Record<string, Extra>>;
}

const MAIN = [
  ["text"],
  ["source"],
  ["value"],
  ["items"],
  ["icon"],
  ["font"],
  ["min", "max"],
  ["x", "y"],
  ["width", "height"],
  ["x0", "y0"],
  ["x1", "y1"],
  ["points"],
  ["radius"],
  ["start", "end"],
  ["fill"],
  ["direction"],
  ["step", "skip"],
  ["align", "valign"],
  ["showValue", "unit"],
  ["showScale"],
  ["fit"],
  ["when"],
  ["blink"],
];
const MORE = [
  ["topic"],
  ["color"],
  ["background"],
  ["overflow"],
  ["speed"],
  ["size"],
  ["decimals"],
  ["samples"],
  ["everySeconds"],
  ["dither"],
  ["threshold"],
  ["invert"],
  ["page"],
  ["layer"],
  ["staleSeconds"],
];

const SPECIAL: Partial<Record<string, Partial<Input>>> = {
  text: { lines: 2 },
  color: { suggestions: COLORS },
  background: { suggestions: COLORS },
};

export function elementRows(names: readonly string[], { beside, below }: Helpers): Part[] {
  const rowsOf = (lines: readonly string[][]): Row[] =>
    lines.flatMap((line) => {
      const fields = line.filter((field) => names.includes(field));
      const inputs = fields.map((field): Input => ({ field, width: "wide", ...SPECIAL[field] }));
      const extras = (from: Helpers["below"]): Extra[] => fields.flatMap((field) => from[field] ?? []);
      return fields.length > 0 ? { inputs: [...inputs, ...extras(beside)], below: extras(below) } : [];
    });
  // A field that a kind gains later has a row before anyone has chosen its place.
  const unplaced = names.filter((name) => ![...MAIN, ...MORE].flat().includes(name)).map((name) => [name]);
  return [...rowsOf(MAIN), { title: "designer.more", parts: rowsOf([...MORE, ...unplaced]) }];
}
