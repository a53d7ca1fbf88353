import { element } from "../../../src/editor/dom";
import type { Form } from "../../../src/editor/form";
import { PictureCanvas } from "../../../src/editor/picture-canvas";
import { addPicker, type Choice } from "../../../src/editor/picker";
import { get } from "../../../src/editor/request";
import { t } from "../../../src/editor/texts";
import type { FontSample } from "../../../src/node-red/routes/api";

function toChoice({ name, picture }: FontSample): Choice {
  const glass = new PictureCanvas();
  glass.show(picture);
  return { value: name, look: [glass.canvas, element("small", "", name)] };
}

export function addFontPicker(form: Form): void {
  const autos = Object.entries({ auto: "text.autoFont", "sans-auto": "text.sansAutoFont" }).map(
    ([value, text]) => ({ value, look: [t(text), element("small", "", value)] }),
  );
  addPicker(form, "font", async () => [...(await get<FontSample[]>("fonts")).map(toChoice), ...autos]);
}
