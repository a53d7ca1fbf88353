import { ELEMENT_KINDS } from "../../screen/fields/elements";
import { button, element, icon, iconButton, withAttributes } from "../dom";
import { t } from "../texts";
import { activeParent, add, duplicate, remove, reorder } from "./commands";
import type { Design } from "./design";
import { type Draft, kindOf } from "./draft";
import { KIND_ICONS, kindName } from "./labels";
import { type Menu, menuButton, type MenuItem } from "./popup";
import { CLOCK, newElement } from "./new-elements";
import { pageTabs } from "./page-tabs";

const BUTTON = "red-ui-button";

/** `onAdd` is told of each element that was added by its kind, and so has nothing to show yet. */
export function toolbar(design: Design, onAdd: () => void): HTMLElement {
  const { history } = design;
  const hasSelection = (): boolean => design.selection.length > 0;
  const tool = (picture: string, key: string, isPossible: () => boolean, act: () => void): HTMLElement => {
    const made = iconButton(BUTTON, picture, t(key), () => isPossible() && act());
    // A disabled button would lose the focus, and with it the shortcuts.
    design.watch(() => made.setAttribute("aria-disabled", String(!isPossible())));
    return made;
  };
  const editing = element(
    "fieldset",
    "oled-tools",
    menuButton(
      `${BUTTON} oled-add`,
      t("designer.add.title"),
      (holder) => addMenu(design, holder, onAdd),
      icon("plus"),
      " ",
      t("designer.add.button"),
    ),
    tool(
      "undo",
      "designer.tools.undo",
      () => history.canUndo,
      () => design.undo(),
    ),
    tool(
      "repeat",
      "designer.tools.redo",
      () => history.canRedo,
      () => design.redo(),
    ),
    tool("clone", "designer.tools.duplicate", hasSelection, () => duplicate(design)),
    tool("arrow-up", "designer.tools.backward", hasSelection, () => reorder(design, -1)),
    tool("arrow-down", "designer.tools.forward", hasSelection, () => reorder(design, 1)),
    tool("trash-o", "designer.tools.remove", hasSelection, () => remove(design)),
  );

  const missing = withAttributes(element("input"), { type: "checkbox", role: "switch" });
  missing.addEventListener("change", () => design.show({ isMissing: missing.checked }));
  const json = button(
    BUTTON,
    () => design.show({ showsJson: !design.view.showsJson }),
    icon("code"),
    " JSON",
  );
  design.watch(() => {
    json.setAttribute("aria-pressed", String(design.view.showsJson));
    json.disabled = editing.disabled = !design.view.isReadable;
  });
  const switchLabel = element("label", "", missing, t("designer.missing"));
  switchLabel.title = t("designer.missingHint");
  return element("div", "oled-toolbar", editing, pageTabs(design), switchLabel, json);
}

/** A new element goes into the row that is being edited, which for a list with an empty row is its own. */
function addMenu(design: Design, holder: HTMLElement, onAdd: () => void): Menu {
  const first = design.selected.at(0);
  const isEmptyList = first && kindOf(first) === "list" && !design.placementOf(`${design.selection[0]}.1`);
  const parent = isEmptyList ? design.selection[0] : activeParent(design);
  const item = (label: string, picture: string, draft: Draft): MenuItem => ({
    label,
    look: [icon(picture), label],
    choose() {
      add(design, draft, parent);
      onAdd();
    },
  });
  const [text, ...others] = ELEMENT_KINDS.map((kind) => {
    const draft = kind === "text" ? { text: kindName(kind) } : newElement(kind, design.roomIn(parent));
    return item(kindName(kind), KIND_ICONS[kind], draft);
  });
  const clock = item(t("designer.add.clock"), "clock-o", { text: CLOCK, align: "right" });
  holder.classList.add("oled-popup-kinds");
  return [text, clock, ...others];
}
