// Draws a menu from unsaved settings, opened at an item and after some keys, with the code that a deployed one has.
import { paintElements } from "../../display/framebuffer";
import { Page } from "../../display/page";
import { messageOf } from "../../input/errors";
import { readFields, whole } from "../../input/fields";
import { keyName } from "../../input/keys";
import { MAX_ELEMENTS } from "../../input/limits";
import { menuFields } from "../../screen/fields/menu";
import { drawMenu } from "../../screen/menu/draw";
import { ItemValues } from "../../screen/menu/item-values";
import { type Chosen, Menu } from "../../screen/menu/menu";
import type { MenuPreview, Settings } from "./api";
import { listOf, pictureData, record, screenOf } from "./wire";

export async function menuPreview(body: Settings): Promise<MenuPreview> {
  const screen = screenOf(body.display, "display");
  const way = listOf(whole(0, MAX_ELEMENTS))(body.way ?? [], "way");
  const keys = listOf(keyName)(body.keys ?? [], "keys");
  const page = new Page(screen);
  const picture = (): MenuPreview["picture"] => pictureData(paintElements(page.elements, screen));
  try {
    const settings = readFields(menuFields, record(body.settings, "settings"));
    const menu = new Menu(settings.items, new ItemValues());
    menu.openAt(way);
    let sent: Chosen | undefined;
    let drawing = drawMenu(menu, settings, screen);
    // Drawing keeps track of how far a list has scrolled.
    for (const key of keys) [sent, drawing] = [menu.press(key), drawMenu(menu, settings, screen)];
    page.draw(
      "menu",
      { page: settings.page, layer: 0, position: "" },
      drawing.kind === "pending" ? await drawing.load() : drawing,
    );
    return { picture: picture(), isOpen: menu.isOpen, sent };
  } catch (error) {
    return { picture: picture(), isOpen: false, problem: messageOf(error) };
  }
}
