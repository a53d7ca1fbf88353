// How each kind of widget makes pixels of its value. One whose value is missing is drawn empty.
import type { Picture, Screen } from "../graphics/drawing";
import { keepLegible } from "../graphics/legible";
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

export const WIDGETS = {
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
};
