import { element } from "../../../src/editor/dom";
import { flowNode } from "../../../src/editor/flow-node";
import type { Form } from "../../../src/editor/form";
import { jsonInput } from "../../../src/editor/rows/extras";
import { t, textOf } from "../../../src/editor/texts";
import { ItemError } from "../../../src/screen/menu/items";
import { menuFields } from "../config";
import { showItemForm } from "./item-form";
import { Outline } from "./outline";
import { Tree } from "./tree";
import { Walk } from "./walk";

function itemsFrame(): HTMLElement {
  return element(
    "div",
    "oled-menu",
    element("div", "oled-menu-top"),
    element("div", "oled-menu-item"),
    element("div", "form-row", jsonInput("items")),
  );
}

function wrongItemIn(items: unknown): string | undefined {
  try {
    menuFields.items(items, "items");
    return undefined;
  } catch (error) {
    return error instanceof ItemError ? error.item : undefined;
  }
}

function prepare(form: Form): void {
  const outline = new Outline(form.node.items);
  const walk = new Walk(form);
  const show = (wasEdited: boolean): void => {
    if (wasEdited) form.set({ items: outline.items });
    tree.render(wrongItemIn(outline.items));
    walk.startAt(tree.way);
  };
  const showSelected = (wasEdited: boolean): void => {
    show(wasEdited);
    showItemForm(form.find(".oled-menu-item"), outline.at(tree.way), () => show(true));
  };
  const tree = new Tree(outline, showSelected);
  form.find(".oled-menu-top").append(element("div", "oled-menu-tree", tree.list, tree.tools), walk.root);
  form.watch(() => walk.draw());
  showSelected(false);
}

RED.nodes.registerType("oled-menu", {
  ...flowNode({
    name: "menu",
    fields: menuFields,
    firstRows: [itemsFrame],
    rows: [
      { icon: "header", inputs: ["title", "closeSeconds"] },
      {
        title: "menu.look",
        parts: [
          { icon: "clone", inputs: ["page"] },
          { icon: "font", inputs: ["font"] },
          { icon: "tint", inputs: ["color", "highlight"] },
          { icon: "language", title: "menu.words", inputs: ["backLabel", "noLabel", "yesLabel"] },
        ],
      },
    ],
    describe: ({ title }) => textOf(title),
    prepare,
  }),
  outputs: 2,
  outputLabels: [t("menu.outputs.chosen"), t("menu.outputs.keys")],
});
