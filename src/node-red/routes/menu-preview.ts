// Draws a menu from unsaved settings, opened at an item and after some keys, with the code that a deployed one has.
import { messageOf } from "../../input/errors";
import { readFields, whole } from "../../input/fields";
import { keyName } from "../../input/keys";
import { MAX_ELEMENTS } from "../../input/limits";
import { menuFields } from "../../screen/fields/menu";
import { drawMenu } from "../../screen/menu/draw";
import { ItemValues } from "../../screen/menu/item-values";
import { type Chosen, Menu } from "../../screen/menu/menu";
import type { MenuPreview, Settings } from "./api";
import { loaded, pictureOf } from "./pictures";
import { listOf, record, virtualDisplay } from "./request";

export async function menuPreview(body: Settings): Promise<MenuPreview> {
  const screen = virtualDisplay(body.display, "display").screen;
  const way = listOf(whole(0, MAX_ELEMENTS))(body.way ?? [], "way");
  const keys = listOf(keyName)(body.keys ?? [], "keys");
  try {
    const settings = readFields(menuFields, record(body.settings, "settings"));
    const menu = new Menu(settings.items, new ItemValues());
    menu.openAt(way);
    let sent: Chosen | undefined;
    let drawing = drawMenu(menu, settings, screen);
    // It is drawn after each key, since drawing is what scrolls a long list.
    for (const key of keys) [sent, drawing] = [menu.press(key), drawMenu(menu, settings, screen)];
    return { picture: pictureOf(screen, await loaded(drawing)), isOpen: menu.isOpen, sent };
  } catch (error) {
    return { picture: pictureOf(screen), isOpen: false, problem: messageOf(error) };
  }
}
