// A text with an icon before it. The two are aligned as one.
import { type Box, completeBox, intersect, wholeOf } from "../box";
import { LIT } from "../color";
import type { Frame, Motion, PendingPicture, Picture, Screen, Sprite, Stencil } from "../drawing";
import { drawIcon } from "../widgets/icons";
import { groundOf } from "./compose";
import { drawText } from "./draw-text";
import { alignedOffset, knownLineHeight, type TextStyle } from "./layout";

/** Icons are crisp at multiples of this. */
const ICON_STEP = 12;
/** Beside a font whose size is not known in advance. */
const USUAL_SIDE = 24;

/** Without a name the icon's place stays empty, so that the text does not jump when it comes. */
export function drawTextWithIcon(
  text: string,
  name: string | undefined,
  style: TextStyle,
  screen: Screen,
): Picture | PendingPicture {
  const box = completeBox(style, screen);
  const lineHeight = knownLineHeight(style);
  const room = Math.min(box.height, lineHeight ?? style.size ?? USUAL_SIDE);
  const side = room < ICON_STEP ? room : room - (room % ICON_STEP);
  const indent = side + Math.max(2, Math.round(side / 6));
  const width = style.width === undefined ? undefined : Math.max(0, style.width - indent);
  const drawn = drawText(text, { ...style, x: box.x + indent, width }, screen);

  const addIcon = (picture: Picture): Picture => {
    const bare = {
      x: box.x + indent + alignedOffset(style.align, box.width - indent),
      y: box.y + alignedOffset(style.valign, box.height - side),
      width: 0,
      height: side,
    };
    const ink = picture.sprites.at(-1)?.box ?? bare;
    const line = {
      x: Math.max(box.x, ink.x - indent),
      y: ink.y,
      width: indent,
      height: Math.min(ink.height, lineHeight ?? Infinity),
    };
    const iconBox = {
      x: line.x,
      y: line.y + Math.max(0, (line.height - side) >> 1),
      width: side,
      height: side,
    };
    const visible = intersect(box, wholeOf(screen));
    const ground = picture.sprites.at(0)?.box ?? bare;
    const behind = intersect(
      { ...ground, x: style.width === undefined ? line.x : box.x, width: indent },
      visible,
    );
    const beneath = style.background === undefined ? [] : [groundOf(behind, style.background, screen)];
    const above = name === undefined ? [] : [iconStencil(name, iconBox, visible, style, screen)];
    // The text's own ground fills its box, which the icon reaches into unless the text is aligned left.
    const around = (sprites: readonly Sprite[]): Sprite[] => [...beneath, ...sprites, ...above];
    const motion =
      picture.motion &&
      new MotionBeside(picture.motion, around, {
        ...picture.motion.box,
        x: line.x,
        width: picture.motion.box.x + picture.motion.box.width - line.x,
      });
    return { ...picture, sprites: around(picture.sprites), motion };
  };
  return drawn.kind === "picture" ? addIcon(drawn) : { ...drawn, load: () => drawn.load().then(addIcon) };
}

function iconStencil(name: string, place: Box, visible: Box, { color }: TextStyle, screen: Screen): Stencil {
  const box = intersect(place, visible);
  const coverage = new Uint8Array(box.width * box.height);
  const fill = (x: number, y: number, width: number, height: number): void => {
    const part = intersect({ x, y, width, height }, box);
    for (let row = part.y - box.y, rows = part.height; rows > 0; row++, rows--) {
      const start = row * box.width + part.x - box.x;
      coverage.fill(LIT, start, start + part.width);
    }
  };
  drawIcon({ ...screen, fill }, name, place);
  return { box, coverage, color };
}

/** A motion with sprites beside it that stand still. */
class MotionBeside implements Motion {
  constructor(
    private readonly inner: Motion,
    private readonly addStill: (sprites: readonly Sprite[]) => Sprite[],
    readonly box: Box,
  ) {}

  duration(step: number): number {
    return this.inner.duration(step);
  }

  frame(step: number): Frame {
    return { sprites: this.addStill(this.inner.frame(step).sprites) };
  }

  resume(earlier: Motion, step: number): number | undefined {
    return earlier instanceof MotionBeside ? this.inner.resume(earlier.inner, step) : undefined;
  }
}
