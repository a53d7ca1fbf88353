import { element } from "./dom";
import { PictureCanvas } from "./picture-canvas";
import { addPicker, type PickerForm, type Choice } from "./picker";
import { get } from "./request";
import { t } from "./texts";
import type { FontSample } from "../node-red/routes/api";

function toChoice({ name, picture }: FontSample): Choice {
  const glass = new PictureCanvas();
  glass.show(picture);
  return { value: name, look: [glass.canvas, element("small", "", name)] };
}

export async function fontChoices(): Promise<Choice[]> {
  const autos = Object.entries({ auto: "text.autoFont", "sans-auto": "text.sansAutoFont" }).map(
    ([value, text]) => ({ value, look: [t(text), element("small", "", value)] }),
  );
  return [...(await get<FontSample[]>("fonts")).map(toChoice), ...autos];
}

export function addFontPicker(form: PickerForm): void {
  addPicker(form, "font", fontChoices);
}
