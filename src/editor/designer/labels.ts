// How elements and their mistakes are put to the user.
import type { Fields } from "../../input/fields";
import type { ElementProblem } from "../../node-red/routes/api";
import { commonFields, elementFields, type ElementKind } from "../../screen/fields/elements";
import { splitAtBars } from "../../screen/values/expression";
import { problemText } from "../problem-text";
import { t, textOf } from "../texts";
import { type Draft, kindOf } from "./draft";
import { valuesIn } from "./tags";

const EVERY_FIELD = Object.values(elementFields).reduce<Fields>(
  (all, own) => ({ ...all, ...own }),
  commonFields,
);

/** The names are Font Awesome's. */
export const KIND_ICONS: Record<ElementKind, string> = {
  text: "font",
  log: "align-left",
  bar: "tasks",
  gauge: "tachometer",
  chart: "line-chart",
  bars: "bar-chart",
  battery: "battery-half",
  signal: "signal",
  icon: "star-o",
  qr: "qrcode",
  image: "picture-o",
  list: "list",
  pixel: "crosshairs",
  line: "minus",
  rectangle: "square-o",
  circle: "circle-o",
  arc: "circle-o-notch",
  polygon: "play",
};

/** Names the field as the form labels it. */
export const reasonOf = ({ reason }: ElementProblem): string => problemText(reason, "designer", EVERY_FIELD);

export const kindName = (kind: ElementKind): string => t(`designer.kinds.${kind}`);

/** What it shows, with each value cut down to its name. */
export function labelOf(element: Draft): string {
  const kind = kindOf(element);
  const nameOf = (path: string): string =>
    path === "payload" ? textOf(element.topic) || path : path.replace(/^(payload|item)\./, "");
  const text = textOf(element.text)
    .slice(0, 200)
    .replace(/\{\{([^{}]+)\}\}/g, (_, inside: string) => `‹${nameOf(splitAtBars(inside)[0])}›`);
  if (kind === "text" && text.trim()) return text;
  const path = valuesIn(element).at(0)?.[0];
  const subject = textOf(element.icon) || (path ? nameOf(path) : textOf(element.topic));
  return `${kindName(kind)} ${subject}`.trim();
}
