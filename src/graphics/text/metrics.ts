import { isBuiltIn } from "./font-names";
import { builtInFont } from "./fonts";
import type { TextStyle } from "./layout";

/** Only that of a built-in font is known before a text is drawn. */
export function lineHeightOf({ font, size = 1 }: Pick<TextStyle, "font" | "size">): number | undefined {
  return isBuiltIn(font) ? builtInFont(font).height * size : undefined;
}
