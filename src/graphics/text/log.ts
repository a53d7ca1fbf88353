import { completeBox } from "../box";
import type { PendingPicture, Picture, Screen } from "../drawing";
import { drawText } from "./draw-text";
import { knownLineHeight, type TextStyle } from "./layout";

/** The last line stands at the foot of the box, and as many whole lines as fit above it. */
export function drawLog(
  lines: readonly string[],
  style: Omit<TextStyle, "valign" | "speed">,
  screen: Screen,
): Picture | PendingPicture {
  const { y, height } = completeBox(style, screen);
  const lineHeight = knownLineHeight(style);
  const base = { ...style, valign: "bottom", speed: 1 } as const;
  // An ellipsis keeps the first lines of a text that is too long, so it needs to know how many fit.
  if (!lineHeight)
    return drawText(
      lines.join("\n"),
      { ...base, overflow: style.overflow === "wrap" ? "wrap" : "clip" },
      screen,
    );
  const rows = Math.max(1, Math.floor(height / lineHeight));
  const spare = Math.max(0, height - rows * lineHeight);
  return drawText(lines.slice(-rows).join("\n"), { ...base, y: y + spare, height: height - spare }, screen);
}
