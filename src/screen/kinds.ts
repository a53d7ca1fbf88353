// How each kind of element makes pixels of its value. The drawing nodes, oled-screen and the previews all draw here.
import type { Box } from "../graphics/box";
import type { PendingPicture, Picture, Screen, Shapes } from "../graphics/drawing";
import defer * as images from "../graphics/image/picture";
import type { ImageStyle } from "../graphics/image/render";
import type { Source } from "../graphics/image/source";
import { keepLegible } from "../graphics/legible";
import type { Shape } from "../graphics/shapes/shape";
import defer * as sketching from "../graphics/shapes/sketch-shapes";
import type { Steps } from "../graphics/steps";
import { drawText } from "../graphics/text/draw-text";
import type { TextStyle } from "../graphics/text/layout";
import { drawLog } from "../graphics/text/log";
import defer * as withIcon from "../graphics/text/with-icon";
import defer * as widgets from "./widget-kinds";

export interface Caption {
  readonly text: string;
  /** Set if an icon stands before the text. Its name may be missing. */
  readonly icon?: { readonly name?: string };
}

type Widgets = typeof widgets.WIDGETS;

/** Stands for a widget whose code is loaded when it is first drawn. */
function widget<Kind extends keyof Widgets>(kind: Kind): Widgets[Kind] {
  return (...args: unknown[]) => Reflect.apply(widgets.WIDGETS[kind], undefined, args) as Picture;
}

export const KINDS = {
  text: ({ text, icon: before }: Caption, style: TextStyle, screen: Screen): Picture | PendingPicture => {
    const legible = keepLegible(style, screen.format);
    return before
      ? withIcon.drawTextWithIcon(text, before.name, legible, screen)
      : drawText(text, legible, screen);
  },
  log: (
    lines: readonly string[],
    style: Omit<TextStyle, "valign" | "speed">,
    screen: Screen,
  ): Picture | PendingPicture => drawLog(lines, keepLegible(style, screen.format), screen),
  bar: widget("bar"),
  gauge: widget("gauge"),
  battery: widget("battery"),
  signal: widget("signal"),
  chart: widget("chart"),
  bars: widget("bars"),
  icon: widget("icon"),
  qr: widget("qr"),
  image: (
    source: Source | undefined,
    { x, y, width, height, fit, dither, threshold, invert }: ImageStyle,
    screen: Screen,
  ): Picture | PendingPicture =>
    source
      ? images.makePicture(source, { style: { x, y, width, height, fit, dither, threshold, invert }, screen })
      : { kind: "picture", sprites: [] },
  shapes: (shapes: readonly Shape[], box: Partial<Box>, screen: Screen): Steps<Shapes> =>
    sketching.sketchShapes(shapes, box, screen),
};
