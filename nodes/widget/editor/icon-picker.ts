import { element } from "../../../src/editor/dom";
import type { Form } from "../../../src/editor/form";
import { addPicker } from "../../../src/editor/picker";
import { get } from "../../../src/editor/request";
import type { IconSheet } from "../../../src/node-red/routes/api";

export function addIconPicker(form: Form): void {
  addPicker(form, "icon", async () => {
    const { names, png, columns, side } = await get<IconSheet>("icons");
    const { style } = form.find(".oled-picker-grid");
    style.setProperty("--oled-sheet", `url(data:image/png;base64,${png})`);
    style.setProperty("--oled-side", `${side}px`);
    return names.map((value, index) => {
      const icon = element("span", "oled-icon");
      icon.style.backgroundPosition = `${-(index % columns) * side}px ${-Math.floor(index / columns) * side}px`;
      return { value, look: [icon] };
    });
  });
}
