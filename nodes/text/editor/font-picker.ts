import { element } from "../../editor/dom";
import type { Form } from "../../editor/form";
import { Glass } from "../../editor/glass";
import { addPicker, type Choice } from "../../editor/picker";
import { get } from "../../editor/request";
import { t } from "../../editor/texts";
import type { FontSample } from "../../routes/api";

function toChoice({ name, picture }: FontSample): Choice {
  const glass = new Glass();
  glass.show(picture);
  return { value: name, look: [glass.canvas, element("small", "", name)] };
}

export function addFontPicker(form: Form): void {
  const auto = { value: "auto", look: [t("text.autoFont"), element("small", "", "auto")] };
  addPicker(form, "font", async () => [...(await get<FontSample[]>("fonts")).map(toChoice), auto]);
}
