// The fonts and the icons, to be chosen by sight.
import type { FontSample, IconSheet } from "../../node-red/routes/api";
import { element } from "../dom";
import { PictureCanvas } from "../picture-canvas";
import { get } from "../request";
import { t } from "../texts";
import type { Menu } from "./menu";

export async function fontMenu(choose: (font: string) => void): Promise<Menu> {
  const item = (label: string, look: Node | string): Menu["items"][number] => ({
    label,
    look: [look, element("small", "", label)],
    choose: () => choose(label),
  });
  const items = (await get<FontSample[]>("fonts")).map(({ name, picture }) => {
    const glass = new PictureCanvas();
    glass.show(picture);
    return item(name, glass.canvas);
  });
  items.push(...["auto", "sans-auto"].map((name) => item(name, t("text.autoFont"))));
  // A screen's own fonts come first.
  items.sort((a, b) => Number(b.label.startsWith("sans")) - Number(a.label.startsWith("sans")));
  return { items, arrange: (holder) => holder.classList.add("oled-popup-fonts") };
}

export async function iconMenu(choose: (icon: string) => void): Promise<Menu> {
  const { names, png, columns, side } = await get<IconSheet>("icons");
  const items = names.map((label, index) => {
    const look = element("span", "oled-icon");
    look.style.backgroundPosition = `${-(index % columns) * side}px ${-Math.floor(index / columns) * side}px`;
    return { label, look: [look], choose: () => choose(label) };
  });
  const arrange = ({ classList, style }: HTMLElement): void => {
    classList.add("oled-popup-icons");
    style.setProperty("--oled-sheet", `url(data:image/png;base64,${png})`);
    style.setProperty("--oled-side", `${side}px`);
  };
  return { items, arrange };
}
