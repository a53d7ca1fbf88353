import { brightnessOf, type Color, DARK, LIT } from "./color";
import type { PixelFormat } from "./pixel-format";

interface InkAndGround {
  readonly color: Color;
  readonly background?: Color;
}

/** On one-bit glass, white on red would be lit on lit. Of two such colours, the dimmer goes dark. */
export function keepLegible<Style extends InkAndGround>(style: Style, format: PixelFormat): Style {
  const { color, background } = style;
  if (format.hasGreys || background === undefined || background === "invert" || color === "invert")
    return style;
  if (format.quantize(color) !== LIT || format.quantize(background) !== LIT) return style;
  const [ink, ground] = [brightnessOf(color), brightnessOf(background)];
  const areGreys = [color, background].every(
    (given) => typeof given === "number" || (given.red === given.green && given.green === given.blue),
  );
  if (areGreys || ink === ground) return style;
  return ink > ground ? { ...style, background: DARK } : { ...style, color: DARK };
}
