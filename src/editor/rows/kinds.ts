// The rows for the fields of each kind of element, apart from its place. The fields are in src/screen/fields.
import { element, icon, namedInput, withAttributes, withTitle } from "../dom";
import { t } from "../texts";
import type { Extra, Row } from "./build";
import { statusNote, textButton } from "./extras";
import type { Input } from "./input";

export const COLORS = [
  "white",
  "black",
  "invert",
  "#888",
  "red",
  "orange",
  "yellow",
  "lime",
  "cyan",
  "dodgerblue",
];
const SCALED_WIDGETS = "bar gauge battery signal chart";

const wide = (field: string): Input => ({ field, width: "wide" });
const colorRow = (...fields: string[]): Row => ({
  icon: "tint",
  inputs: fields.map((field) => ({ field, suggestions: COLORS })),
});

const pickButton = textButton("oled-picker-button", "th", "common.pick");

function pickerPanel(gridClass: string, searchKey?: string): Extra {
  return () => {
    const panel = element("div", "oled-picker", element("div", `oled-picker-grid ${gridClass}`));
    if (searchKey) panel.prepend(namedInput(t(searchKey)));
    return withAttributes(panel, { hidden: "" });
  };
}

const removeFileButton: Extra = () => {
  const made = element("button", "red-ui-button oled-remove-file", icon("times"));
  return withTitle(withAttributes(made, { type: "button" }), t("image.remove"));
};

export const textRows: readonly Row[] = [
  { icon: "code", inputs: [{ field: "template", lines: 2 }] },
  { icon: "font", inputs: ["font", pickButton, "size"], below: [pickerPanel("oled-fonts")] },
  { icon: "align-left", inputs: ["align", "valign", "decimals"] },
  { icon: "text-width", inputs: ["overflow", { field: "speed", when: "scroll" }] },
  colorRow("color", "background"),
];

export const imageRows: readonly Row[] = [
  {
    icon: "picture-o",
    inputs: ["source", textButton("oled-choose-file", "upload", "image.choose"), removeFileButton],
    below: [statusNote("oled-source-note")],
  },
  { icon: "arrows-alt", inputs: ["fit"] },
  { icon: "th", inputs: ["dither", "threshold"] },
  { inputs: ["invert"] },
];

export const widgetRows: readonly Row[] = [
  { icon: "tachometer", inputs: ["kind"] },
  {
    icon: "star-o",
    when: "icon",
    inputs: ["icon", pickButton],
    below: [pickerPanel("oled-icons", "widget.search")],
  },
  { icon: "arrows-h", when: SCALED_WIDGETS, title: "widget.scale", inputs: ["min", "max"].map(wide) },
  {
    icon: "hashtag",
    when: SCALED_WIDGETS,
    inputs: ["showValue", { field: "unit", width: "short" }, "decimals"],
  },
  { icon: "line-chart", when: "chart", inputs: ["samples", "showScale"] },
  colorRow("color", "background"),
];

export const shapesRows: readonly Row[] = [colorRow("color")];
