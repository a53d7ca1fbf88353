// The buttons beneath a text, a value or a condition. Each stands for one part of it, and opens the menu for that part.
import type { Value } from "../../node-red/routes/api";
import { commonFields, elementFields } from "../../screen/fields/elements";
import { element, icon } from "../dom";
import { tryRead } from "../settings";
import { t } from "../texts";
import { setFields } from "./commands";
import type { Design } from "./design";
import { type Draft, kindOf } from "./draft";
import { changed } from "./edits";
import { menuButton, type MenuLoader } from "./popup";
import { hasOtherMessageValue, showing, withChosenValue } from "./new-elements";
import { type Steps, valueFieldOf, valuesIn, withValue } from "./tags";
import { conditionMenu, formatMenu, valueMenu } from "./value-menus";

const CHIP = "red-ui-button oled-chip";

const chip = (text: string, title: string, load: MenuLoader): HTMLElement =>
  menuButton(CHIP, `${title}: ${text}`, load, element("span", "", text), icon("caret-down"));
const plusChip = (text: string, title: string, load: MenuLoader): HTMLElement =>
  menuButton(CHIP, title, load, icon("plus"), element("span", "", text));

const isScalar = ({ type }: Value): boolean => !["object", "topics", "picture"].includes(type);

function suiting(draft: Draft): (value: Value) => boolean {
  const kind = kindOf(draft);
  if (kind === "list") return ({ columns, type }) => columns !== undefined || type === "numbers";
  if (kind === "bars") return ({ type }) => type === "numbers" || type === "list";
  if (kind === "chart") return ({ type }) => type === "number" || type === "numbers";
  // A number may come as a text, such as "21 °C".
  if ("min" in elementFields[kind]) return ({ type }) => type === "number" || type === "text";
  return kind === "image" ? ({ type }) => type === "picture" || type === "text" : isScalar;
}

/** A line for each value of the selected element: its path, its formats, and a button for one more format. */
export function valueChips(design: Design): HTMLElement[] {
  const [draft] = design.selected;
  const change = (to: (element: Draft) => Draft): void => design.edit(changed(design.snapshot, to));
  const values = valuesIn(draft);
  const pathMenu =
    (index: number): MenuLoader =>
    () =>
      valueMenu(design, {
        suits: suiting(draft),
        topic: hasOtherMessageValue(draft, index) ? design.selected[0].topic : undefined,
        choose: (value) =>
          change((now) =>
            // A list that has had no data gets a row that suits the data.
            value.columns && kindOf(now) === "list" && !now.items && !now.topic
              ? showing(now, value, design.view.screen)
              : withChosenValue(now, index, value),
          ),
      });
  const lines = values.map((steps, index) => {
    const setSteps = (chosen: Steps): void => change((now) => withValue(now, index, chosen));
    const formats =
      (step: number): MenuLoader =>
      () =>
        formatMenu(design, steps, step, setSteps);
    return [
      chip(steps[0], t("designer.chips.value"), pathMenu(index)),
      ...steps.slice(1).map((step, place) => chip(step, t("designer.chips.format"), formats(place + 1))),
      plusChip(t("designer.chips.format"), t("designer.chips.addFormat"), formats(steps.length)),
    ];
  });
  if (values.length === 0 || valueFieldOf(draft) === "text")
    lines.push([plusChip(t("designer.chips.value"), t("designer.chips.addValue"), pathMenu(values.length))]);
  return lines.flat();
}

export function conditionChips(design: Design): HTMLElement[] {
  const [draft] = design.selected;
  const condition = tryRead(commonFields.when, draft.when);
  const pathMenu: MenuLoader = () => {
    const now = design.selected[0];
    const isBound = hasOtherMessageValue(now) || kindOf(now) === "list";
    const choose = ({ path, topic }: Value): void =>
      setFields(design, { when: path, ...(!isBound && topic !== undefined && { topic }) });
    return valueMenu(design, { suits: isScalar, topic: isBound ? now.topic : undefined, choose });
  };
  if (!condition)
    return [plusChip(t("designer.chips.condition"), t("designer.chips.addCondition"), pathMenu)];

  const { value, comparison, isNegated } = condition;
  const to = comparison?.to;
  const operand =
    typeof to === "object" ? to.source : typeof to === "string" ? JSON.stringify(to) : to?.toString();
  const test = comparison
    ? `${isNegated ? "not " : ""}${comparison.operator} ${operand ?? ""}`
    : t(isNegated ? "designer.conditions.fails" : "designer.conditions.holds");
  return [
    chip(value.source, t("designer.chips.tested"), pathMenu),
    chip(test, t("designer.chips.test"), () =>
      conditionMenu(design, value.source, operand, (when) => setFields(design, { when })),
    ),
  ];
}
