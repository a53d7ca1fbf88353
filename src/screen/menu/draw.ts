// Draws an open menu. It fills the screen, in front of whatever is on its page and on the page `*`.
import { type Box, wholeOf } from "../../graphics/box";
import { type Color, DARK } from "../../graphics/color";
import type {
  Drawing,
  Member,
  PendingDrawing,
  PendingPicture,
  Picture,
  Screen,
} from "../../graphics/drawing";
import { afterPictures } from "../../graphics/pending";
import type { Shape } from "../../graphics/shapes/shape";
import { atOnce } from "../../graphics/steps";
import type { TextStyle } from "../../graphics/text/layout";
import { MAX_COORDINATE } from "../../input/limits";
import type { MenuSettings } from "../fields/menu";
import { KINDS } from "../kinds";
import { arrow, plate, rectangle, scrollMark, toggle } from "./marks";
import type { Level, Menu } from "./menu";
import { type Row, rowOf } from "./rows";

const PADDING = 2;
const GAP = 4;
const SCROLL_MARK_WIDTH = 4;
/** A list has a title only where this many rows fit below it. */
const FEWEST_ROWS = 2;
/** A value takes at most this share of its row. */
const VALUE_SHARE = 0.6;
const SCROLL_SPEED = 30;

type Text = Picture | PendingPicture;

const inkOf = ({ sprites }: Picture): Box | undefined => sprites.at(-1)?.box;

export function drawMenu(menu: Menu, settings: MenuSettings, screen: Screen): Drawing | PendingDrawing {
  const level = menu.levels.at(-1);
  if (!level) return { kind: "group", members: [] };
  // Keys go on while a font is waited for, so what is to show is taken down now.
  const view = new MenuView(settings, screen);
  const { selected } = level;
  const rows = [...level.items, undefined].map((item, index) =>
    rowOf(item, menu, index === selected, settings),
  );
  const question = menu.asking && { label: rows[selected].label, isYes: menu.asking.isYes };
  // A text's size is known only once it is drawn.
  return afterPictures([view.text("Ag", wholeOf(screen), { valign: "top" })], ([sample]) => {
    const lineHeight = inkOf(sample)?.height ?? screen.height;
    return question ? view.question(question, lineHeight) : view.list(level, rows, selected, lineHeight);
  });
}

class MenuView {
  private readonly highlight: Color;

  constructor(
    private readonly settings: MenuSettings,
    private readonly screen: Screen,
  ) {
    this.highlight = settings.highlight ?? settings.color;
  }

  text(text: string, box: Box, more: Partial<TextStyle> = {}): Text {
    const { font, color } = this.settings;
    const style = {
      font,
      color,
      align: "left",
      valign: "middle",
      overflow: "ellipsis",
      speed: SCROLL_SPEED,
      ...box,
      ...more,
    } as const;
    return KINDS.text({ text: text.replace(/\s/g, " ") }, style, this.screen);
  }

  list(level: Level, all: readonly Row[], selected: number, lineHeight: number): Drawing | PendingDrawing {
    const { width, height, format } = this.screen;
    const title = level.label ?? this.settings.title;
    const top =
      title !== undefined && height >= (FEWEST_ROWS + 1) * lineHeight + PADDING + 1
        ? lineHeight + PADDING + 1
        : 0;
    const count = Math.max(1, Math.floor((height - top) / lineHeight));
    const rowHeight = Math.floor((height - top) / count);
    const first = (level.first = Math.max(
      0,
      selected - count + 1,
      Math.min(level.first, selected, all.length - count),
    ));
    const scrolls = all.length > count;
    const rows = all.slice(first, first + count).map((row, place) => {
      const box = {
        x: 0,
        y: top + place * rowHeight,
        width: width - (scrolls ? SCROLL_MARK_WIDTH : 0),
        height: rowHeight,
      };
      const inner = { ...box, x: PADDING, width: box.width - 2 * PADDING };
      return { ...row, box, inner, ink: row.isSelected && !row.isEdited ? DARK : row.color };
    });
    const values = rows.map(({ value, inner, ink, isEdited, isSelected }) => {
      const room = Math.floor(inner.width * VALUE_SHARE);
      const overflow = isSelected ? "scroll" : "ellipsis";
      return this.text(
        value?.() ?? "",
        { ...inner, x: inner.x + inner.width - room, width: room },
        { align: "right", overflow, color: isEdited ? DARK : ink },
      );
    });

    return afterPictures(values, (drawnValues) => {
      const shapes: Shape[] = [];
      const texts: [position: string, text: Text][] = [];
      if (top > 0) {
        texts.push([
          "title",
          this.text(
            title ?? "",
            { x: PADDING, y: 0, width: width - 2 * PADDING, height: lineHeight },
            { align: "center", color: this.highlight },
          ),
        ]);
        shapes.push(plate({ x: 0, y: lineHeight, width, height: 1 }, this.highlight, true));
      }
      if (scrolls)
        shapes.push(
          ...scrollMark(
            { x: width - 2, y: top, width: 2, height: count * rowHeight },
            first / all.length,
            count / all.length,
            this.highlight,
            format.hasGreys,
          ),
        );
      rows.forEach(({ label, box, inner, ink, mark, isSelected, isEdited }, place) => {
        let [left, right] = [inner.x, inkOf(drawnValues[place])?.x ?? inner.x + inner.width + GAP];
        if (isSelected)
          shapes.push(
            plate(
              isEdited ? { ...box, x: right - PADDING - 1, width: box.width - right + PADDING + 1 } : box,
              this.highlight,
              true,
            ),
          );
        if (mark) {
          const drawn =
            mark === "on" || mark === "off"
              ? toggle(inner, lineHeight, mark === "on", ink)
              : arrow(inner, lineHeight, mark === "back", ink);
          shapes.push(...drawn.shapes);
          if (mark === "back") left += drawn.width + GAP;
          else right = inner.x + inner.width - drawn.width;
        }
        const name = `${level.label ?? ""} ${first + place}`;
        const labelBox = { ...inner, x: left, width: Math.max(0, right - GAP - left) };
        texts.push(
          [
            `label ${name}`,
            this.text(label, labelBox, { color: ink, overflow: isSelected ? "scroll" : "ellipsis" }),
          ],
          [`value ${name}`, drawnValues[place]],
        );
      });
      return this.toGroup(shapes, texts);
    });
  }

  question(
    { label, isYes }: { label: string; isYes: boolean },
    lineHeight: number,
  ): Drawing | PendingDrawing {
    const { width, height } = this.screen;
    const { noLabel, yesLabel, color } = this.settings;
    const buttonHeight = Math.min(lineHeight + 2 * PADDING, height >> 1);
    const buttonWidth = Math.min(5 * lineHeight, (width - 3 * GAP) >> 1);
    const y = height - buttonHeight - (height >= 4 * lineHeight ? 2 * GAP : 0);
    const buttons = [noLabel, yesLabel].map((word, place) => {
      const box = {
        x: (width >> 1) + (place ? GAP >> 1 : -(GAP >> 1) - buttonWidth),
        y,
        width: buttonWidth,
        height: buttonHeight,
      };
      const isSelected = isYes === (place === 1);
      return {
        shape: plate(box, this.highlight, isSelected),
        text: this.text(word, box, { align: "center", color: isSelected ? DARK : color }),
      };
    });
    const asked = this.text(
      /[?？]$/.test(label) ? label : `${label}?`,
      { x: 0, y: 0, width, height: y },
      { align: "center", overflow: y >= 2 * lineHeight ? "wrap" : "scroll" },
    );
    return this.toGroup(
      buttons.map(({ shape }) => shape),
      [
        ["question", asked],
        ["no", buttons[0].text],
        ["yes", buttons[1].text],
      ],
    );
  }

  private toGroup(
    shapes: readonly Shape[],
    texts: readonly [position: string, text: Text][],
  ): Drawing | PendingDrawing {
    const { screen } = this;
    const ground = rectangle(wholeOf(screen), DARK, true);
    const member = (position: string, drawing: Member["drawing"]): Member => ({
      position,
      layer: MAX_COORDINATE,
      drawing,
    });
    return afterPictures(
      texts.map(([, text]) => text),
      (pictures) => ({
        kind: "group",
        members: [
          member("ground", atOnce(KINDS.shapes([ground, ...shapes], {}, screen))),
          ...pictures.map((picture, index) => member(texts[index][0], picture)),
        ],
      }),
    );
  }
}
