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
  const auto = { value: "auto", look: [t("text.autoFont"), element("small", "", "auto")] };
  addPicker(form, "font", async () => [...(await get<FontSample[]>("fonts")).map(toChoice), auto]);
}
