import { element } from "./dom";
import { addPicker, type Choice, type PickerForm } from "./picker";
import { get } from "./request";
import type { IconSheet } from "../node-red/routes/api";

/** The icons are parts of one picture, which goes into the style of the element that is to hold them. */
export async function iconChoices({ style }: HTMLElement): Promise<Choice[]> {
  const { names, png, columns, side } = await get<IconSheet>("icons");
  style.setProperty("--oled-sheet", `url(data:image/png;base64,${png})`);
  style.setProperty("--oled-side", `${side}px`);
  return names.map((value, index) => {
    const icon = element("span", "oled-icon");
    icon.style.backgroundPosition = `${-(index % columns) * side}px ${-Math.floor(index / columns) * side}px`;
    return { value, look: [icon] };
  });
}

export function addIconPicker(form: PickerForm): void {
  addPicker(form, "icon", iconChoices);
}
