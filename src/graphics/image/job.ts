// The decoding that is done in JavaScript, on whichever thread.
import { isEmpty, type Size } from "../box";
import type { Tile } from "../drawing";
import { PIXEL_FORMATS } from "../pixel-format";
import { asBuffer } from "./bytes";
import { PLAIN_DECODERS, type PlainFormat } from "./file-format";
import { layOutImage } from "./layout";
import { unpackBits } from "./packed-bits";
import type { RawPixels } from "./raw";
import { type ImageStyle, type ImageTarget, renderDecoded, renderRaw } from "./render";
import { readReduced, readWhole, type Rows, rowsOf } from "./rows";

export type JobInput = RawPixels | { readonly format: PlainFormat; readonly data: Uint8Array };

/** Plain data, since it goes to another thread. That is why it only names the pixel format. */
export interface Job {
  readonly input: JobInput;
  readonly style: ImageStyle;
  readonly size: Size;
  readonly pixelFormat: string;
}

/** A picture with more pixels is reduced while it is read. */
const MOST_WHOLE_PIXELS = 500_000;

export function jobOf(input: JobInput, { style, screen }: ImageTarget): Job {
  const { width, height, format } = screen;
  return { input, style, size: { width, height }, pixelFormat: format.name };
}

export function runJob({ input, style, size, pixelFormat }: Job): Tile {
  return renderInput(input, { style, screen: { ...size, format: PIXEL_FORMATS[pixelFormat] } });
}

export function renderInput(input: JobInput, target: ImageTarget): Tile {
  if ("format" in input)
    return renderRows(PLAIN_DECODERS[input.format].decode(asBuffer(input.data)), target, renderDecoded);
  const { width, height, data, packing } = input;
  if (packing) return renderRows(unpackBits(input, data, packing), target, renderRaw);
  const raster = { width, height, data, channels: data.length / (width * height) };
  if (width * height > MOST_WHOLE_PIXELS) return renderRows(rowsOf(raster), target, renderRaw);
  return renderRaw(raster, target, layOutImage(raster, target.style, target.screen));
}

function renderRows(rows: Rows, target: ImageTarget, render: typeof renderRaw): Tile {
  const layout = layOutImage(rows, target.style, target.screen);
  if (rows.width * rows.height <= MOST_WHOLE_PIXELS) return render(readWhole(rows), target, layout);
  if (isEmpty(layout.visible)) return { box: layout.visible, pixels: target.screen.format.createPixels(0) };
  const reduced = readReduced(rows, layout);
  return render(reduced.raster, target, reduced.layout);
}
