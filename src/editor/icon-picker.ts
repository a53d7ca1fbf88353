import { element } from "./dom";
import { addPicker, type PickerForm } from "./picker";
import { get } from "./request";
import type { IconSheet } from "../node-red/routes/api";

export function addIconPicker(form: PickerForm): void {
  addPicker(form, "icon", async ({ style }) => {
    const { names, png, columns, side } = await get<IconSheet>("icons");
    style.setProperty("--oled-sheet", `url(data:image/png;base64,${png})`);
    style.setProperty("--oled-side", `${side}px`);
    return names.map((value, index) => {
      const icon = element("span", "oled-icon");
      icon.style.backgroundPosition = `${-(index % columns) * side}px ${-Math.floor(index / columns) * side}px`;
      return { value, look: [icon] };
    });
  });
}
