// The right column: the selected elements, or the node's own settings.
import { button, element, icon, iconButton, say, statusLine } from "../dom";
import { t } from "../texts";
import { align } from "./commands";
import type { Design } from "./design";
import { kindOf } from "./draft";
import { changed } from "./edits";
import { ElementForm } from "./element-form";
import { KIND_ICONS, kindName } from "./labels";
import { type Menu, menuButton } from "./popup";
import { asKind, VALUE_KINDS } from "./new-elements";
import { valueFieldOf, valuesIn } from "./tags";

const ALIGNMENTS = [
  ["left", "x", 0],
  ["center", "x", 0.5],
  ["right", "x", 1],
  ["top", "y", 0],
  ["middle", "y", 0.5],
  ["bottom", "y", 1],
] as const;

export class Inspector {
  readonly root: HTMLElement;
  private readonly heading = element("div", "oled-pane-heading");
  private readonly remark = statusLine();
  private readonly fields = element("div", "oled-element-fields");
  private readonly settings: HTMLElement;
  private form?: ElementForm;

  constructor(
    private readonly design: Design,
    nodeRows: readonly Element[],
  ) {
    this.settings = element("div", "", ...nodeRows);
    const body = element("div", "oled-pane-body", this.fields, this.settings);
    this.root = element("section", "oled-pane oled-inspector", this.heading, body);
    this.root.setAttribute("aria-label", t("designer.fieldsPane"));
    let shown: string | undefined;
    design.watch(() => {
      const { selection, selected, problems } = design;
      const subject = `${selection.join()} ${selected.map(kindOf).join()}`;
      if (subject !== shown) this.rebuild();
      shown = subject;
      this.form?.refresh();
      const failure = problems.find(({ element: at, field }) => !field && selection.includes(at));
      say(this.remark, failure?.reason ?? remarkOn(design), failure !== undefined);
    });
  }

  /** Goes to the first field of the selected element, which is its text or its value. */
  focusContent(): void {
    const first = this.fields.querySelector<HTMLInputElement>("textarea, input[type=text]");
    first?.focus();
    first?.select();
  }

  /** For a new element: its text is ready to be typed over, or the menu of values opens. */
  askForContent(): void {
    const [draft] = this.design.selected;
    const isComplete = valuesIn(draft).length > 0 || ["icon", "image", "log"].includes(kindOf(draft));
    if (isComplete) return;
    if (kindOf(draft) === "text") this.focusContent();
    else if (valueFieldOf(draft)) this.fields.querySelector<HTMLElement>(".oled-chip")?.click();
  }

  private rebuild(): void {
    const { design, heading, fields, settings } = this;
    const hadFocus = this.root.contains(document.activeElement);
    const wasUnfolded = fields.querySelector("details")?.open ?? false;
    const form = (this.form = design.selection.length > 0 ? new ElementForm(design) : undefined);
    const parts = form ? [this.remark, form.root, alignButtons(design)] : [];
    heading.replaceChildren(...(form ? elementHeading(design) : [element("b", "", t("designer.settings"))]));
    // Several elements are mostly selected in order to line them up.
    fields.replaceChildren(...(design.selection.length > 1 ? parts.reverse() : parts));
    fields.querySelector("details")?.toggleAttribute("open", wasUnfolded);
    settings.hidden = form !== undefined;
    if (hadFocus) (form ? heading : settings).querySelector<HTMLElement>("button, select")?.focus();
  }
}

function remarkOn(design: Design): string {
  const placement = design.selection.length === 1 ? design.placementOf(design.selection[0]) : undefined;
  if (placement?.isExample) return t("designer.remarks.example");
  if (placement?.row) return t(placement.isHidden ? "designer.remarks.noRows" : "designer.remarks.list");
  return "";
}

function elementHeading(design: Design): (Node | string)[] {
  const { selection, selected } = design;
  const kind = kindOf(selected[0]);
  const toSettings = button(
    "red-ui-button",
    () => design.select([]),
    icon("cog"),
    " ",
    t("designer.toSettings"),
  );
  if (selection.length > 1)
    return [element("b", "", t("designer.several", { n: selection.length })), toSettings];
  const name = [icon(KIND_ICONS[kind]), " ", kindName(kind)];
  if (!VALUE_KINDS.includes(kind)) return [element("b", "", ...name), toSettings];
  const kinds = (): Menu =>
    VALUE_KINDS.filter((other) => other !== kind).map((other) => ({
      label: kindName(other),
      choose() {
        const room = design.placementOf(selection[0])?.room ?? design.view.screen;
        design.edit(changed(design.snapshot, (draft) => asKind(draft, other, room)));
      },
    }));
  const title = t("designer.showAs", { kind: kindName(kind) });
  return [
    menuButton("red-ui-button", title, kinds, icon(KIND_ICONS[kind]), " ", title, " ", icon("caret-down")),
    toSettings,
  ];
}

function alignButtons(design: Design): HTMLElement {
  const buttons = ALIGNMENTS.map(([name, axis, share]) => {
    const picture = `align-${share === 0 ? "left" : share === 1 ? "right" : "center"}`;
    const turned = axis === "y" ? `${picture} fa-rotate-90` : picture;
    return iconButton("red-ui-button", turned, t(`designer.align.${name}`), () => align(design, axis, share));
  });
  return element("div", "oled-align", element("span", "", t("designer.align.title")), ...buttons);
}
