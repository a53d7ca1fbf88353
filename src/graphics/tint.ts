// The colour in which one-bit and grey glass lights up. It changes no pixel: only the editor's pictures show it.
import { type Box, type Size, wholeOf } from "./box";

export const TINT_NAMES = ["white", "blue", "yellow", "green", "yellow-blue"] as const;
export type TintName = (typeof TINT_NAMES)[number];

export interface TintedArea {
  readonly box: Box;
  /** Of a fully lit pixel, as in CSS. */
  readonly color: string;
}

const LIGHT = { blue: "#4cc8ff", yellow: "#ffd92e", green: "#54f078" };

/** The areas of a screen that are not white. They do not overlap. */
export function tintOf(name: TintName, screen: Size, rotation: number): readonly TintedArea[] | undefined {
  const whole = wholeOf(screen);
  if (name === "white") return undefined;
  if (name !== "yellow-blue") return [{ box: whole, color: LIGHT[name] }];
  // The top quarter of the glass is yellow, and stays where it is when the picture is turned.
  const [start, side] = rotation % 180 ? (["x", "width"] as const) : (["y", "height"] as const);
  const band = Math.round(screen[side] / 4);
  const rest = screen[side] - band;
  const isBandFirst = rotation < 180;
  return [
    { box: { ...whole, [start]: isBandFirst ? 0 : rest, [side]: band }, color: LIGHT.yellow },
    { box: { ...whole, [start]: isBandFirst ? band : 0, [side]: rest }, color: LIGHT.blue },
  ];
}
