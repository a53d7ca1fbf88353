// How each kind of element makes pixels of its value. The drawing nodes, oled-screen and the previews all draw here.
import { type Box, completeBox } from "../graphics/box";
import type { PendingPicture, Picture, Screen, Shapes } from "../graphics/drawing";
import { makePicture } from "../graphics/image/picture";
import type { ImageStyle } from "../graphics/image/render";
import type { Source } from "../graphics/image/source";
import { keepLegible } from "../graphics/legible";
import { drawShapes } from "../graphics/shapes/draw";
import type { Shape } from "../graphics/shapes/shape";
import { Sketch } from "../graphics/sketch";
import { drawText } from "../graphics/text/draw-text";
import type { TextStyle } from "../graphics/text/layout";
import { drawLog } from "../graphics/text/log";
import { drawTextWithIcon } from "../graphics/text/with-icon";
import { bar } from "../graphics/widgets/bar";
import { bars } from "../graphics/widgets/bars";
import { battery } from "../graphics/widgets/battery";
import { chart, type Series } from "../graphics/widgets/chart";
import { gauge } from "../graphics/widgets/gauge";
import { icon } from "../graphics/widgets/icons";
import { qr } from "../graphics/widgets/qr";
import { checkRange, fractionOf, type Range, type Reading, readoutOf } from "../graphics/widgets/scale";
import { signal } from "../graphics/widgets/signal";
import { renderWidget, type Widget, type WidgetStyle } from "../graphics/widgets/widget";
import type { WidgetLook } from "./fields/widget";

export interface Caption {
  readonly text: string;
  /** Set if an icon stands before the text. Its name may be missing. */
  readonly icon?: { readonly name?: string };
}

function asPicture(widget: Widget, style: WidgetStyle, screen: Screen): Picture {
  return { kind: "picture", sprites: [renderWidget(widget, keepLegible(style, screen.format), screen)] };
}

const meter =
  (create: (reading: Reading) => Widget, showsValueUnlessTold = false) =>
  (value: number | undefined, look: Omit<WidgetLook, "samples" | "showScale">, screen: Screen): Picture => {
    const { min = 0, max = 100, showValue = showsValueUnlessTold } = look;
    const range = { min, max };
    checkRange(range);
    const fraction = value === undefined ? 0 : fractionOf(value, range);
    return asPicture(
      create({ fraction, readout: showValue ? readoutOf(value, range, look) : undefined }),
      look,
      screen,
    );
  };

/** A widget whose value is missing is drawn empty. */
export const KINDS = {
  text: ({ text, icon: before }: Caption, style: TextStyle, screen: Screen): Picture | PendingPicture => {
    const legible = keepLegible(style, screen.format);
    return before ? drawTextWithIcon(text, before.name, legible, screen) : drawText(text, legible, screen);
  },
  log: (
    lines: readonly string[],
    style: Omit<TextStyle, "valign" | "speed">,
    screen: Screen,
  ): Picture | PendingPicture => drawLog(lines, keepLegible(style, screen.format), screen),
  bar: meter(bar),
  gauge: meter(gauge, true),
  battery: meter(battery),
  signal: meter(signal),
  chart: (series: Series | undefined, look: WidgetLook, screen: Screen): Picture => {
    checkRange(look);
    return asPicture(
      chart({ values: series?.values ?? [], span: look.samples ?? series?.span }, look),
      look,
      screen,
    );
  },
  bars: (
    values: readonly number[] | undefined,
    style: WidgetStyle & Partial<Range>,
    screen: Screen,
  ): Picture => {
    checkRange(style);
    return asPicture(bars(values ?? [], style), style, screen);
  },
  icon: (name: string | undefined, style: WidgetStyle, screen: Screen): Picture =>
    asPicture(icon(name), style, screen),
  qr: (content: string | Uint8Array | undefined, style: WidgetStyle, screen: Screen): Picture =>
    asPicture(qr(content), style, screen),
  image: (
    source: Source | undefined,
    { x, y, width, height, fit, dither, threshold, invert }: ImageStyle,
    screen: Screen,
  ): Picture | PendingPicture =>
    source
      ? makePicture(source, { style: { x, y, width, height, fit, dither, threshold, invert }, screen })
      : { kind: "picture", sprites: [] },
  shapes: (shapes: readonly Shape[], box: Partial<Box>, screen: Screen): Shapes => {
    const sketch = new Sketch(screen);
    drawShapes(sketch, shapes, completeBox(box, screen));
    return { kind: "shapes", sprites: sketch.toOverlays() };
  },
};
