// Makes the pictures in the routes' answers.
import { paintElements } from "../../display/framebuffer";
import { Page } from "../../display/page";
import type { Bitmap } from "../../graphics/bitmap";
import type { Drawing, PendingDrawing, Screen } from "../../graphics/drawing";
import { toBytes } from "../../graphics/pixel-format";
import { MAIN_PAGE } from "../../input/pages";
import type { PictureData } from "./api";

export function pictureData({ width, height, pixels, tint }: Bitmap): PictureData {
  const { channels, data } = toBytes(pixels);
  return {
    width,
    height,
    pixels: Buffer.from(data).toString("base64"),
    ...(channels === 3 && { channels }),
    ...(tint && { tint }),
  };
}

/** A screen with nothing on it but the drawing, if there is one. */
export function pictureOf(screen: Screen, drawing?: Drawing): PictureData {
  const page = new Page(screen);
  if (drawing) page.draw("", { page: MAIN_PAGE, layer: 0, position: "" }, drawing);
  return pictureData(paintElements(page.elements, screen));
}

export async function loaded(drawing: Drawing | PendingDrawing): Promise<Drawing> {
  return drawing.kind === "pending" ? drawing.load() : drawing;
}
