import { color } from "../../graphics/color";
import { font, isAuto } from "../../graphics/text/font-names";
import { wrongValue } from "../../input/errors";
import { optional, type Reader, seconds, text, type Values, withDefault } from "../../input/fields";
import { pageName } from "../../input/pages";
import { menuItems } from "../menu/items";

const fontOfOneSize: Reader<string> = (value, name) => {
  const chosen = font(value, name);
  if (isAuto(chosen)) throw wrongValue(name, value, "a font of one size, such as sans-11");
  return chosen;
};

export const menuFields = {
  page: withDefault(pageName, "menu"),
  title: optional(text),
  items: menuItems,
  font: withDefault(fontOfOneSize, "sans-11"),
  color: withDefault(color, 255),
  /** Behind the selected row. Unless it is set, the same as `color`. */
  highlight: optional(color),
  backLabel: withDefault(text, "Back"),
  noLabel: withDefault(text, "No"),
  yesLabel: withDefault(text, "Yes"),
  /** With no key for this long, it closes. 0 is never. */
  closeSeconds: withDefault(seconds, 30),
};

export type MenuSettings = Values<typeof menuFields>;
