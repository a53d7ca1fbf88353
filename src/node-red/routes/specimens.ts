// The built-in fonts and icons as pictures, to pick from.
import { Bitmap } from "../../graphics/bitmap";
import { LIT } from "../../graphics/color";
import { encodePng } from "../../graphics/image/png";
import { ONE_BIT } from "../../graphics/pixel-format";
import { BUILT_IN_FONTS } from "../../graphics/text/font-names";
import { drawLabel, measureLabel } from "../../graphics/text/label";
import { ICON_GRID } from "../../graphics/widgets/icon-set";
import { drawIcon, iconNames } from "../../graphics/widgets/icons";
import type { FontSample, IconSheet } from "./api";
import { pictureData } from "./pictures";

/** A font shows the first of these that fits. */
const SAMPLE_TEXTS = ["Hello 21.5°C", "Ag 21.5°", "Ag21", "Ag2"];
const SAMPLE_WIDTH = 96;
const SHEET_COLUMNS = 32;

export function fontSamples(): FontSample[] {
  return BUILT_IN_FONTS.map((name) => {
    const sample = SAMPLE_TEXTS.find((text) => measureLabel(text, name).width <= SAMPLE_WIDTH) ?? name;
    const bitmap = new Bitmap({ ...measureLabel(sample, name), format: ONE_BIT });
    drawLabel(bitmap, sample, 0, 0, name, LIT);
    return { name, picture: pictureData(bitmap) };
  });
}

export function iconSheet(): IconSheet {
  const names = iconNames();
  const side = ICON_GRID;
  const rows = Math.ceil(names.length / SHEET_COLUMNS);
  const sheet = new Bitmap({ width: SHEET_COLUMNS * side, height: rows * side, format: ONE_BIT });
  names.forEach((name, index) => {
    const [x, y] = [(index % SHEET_COLUMNS) * side, Math.floor(index / SHEET_COLUMNS) * side];
    drawIcon(sheet, name, { x, y, width: side, height: side });
  });
  return { names, png: encodePng(sheet).toString("base64"), columns: SHEET_COLUMNS, side };
}
