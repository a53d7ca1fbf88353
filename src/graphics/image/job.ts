// The work that is done in JavaScript, on whichever thread.
import type { Size } from "../box";
import type { Tile } from "../drawing";
import { PIXEL_FORMATS } from "../pixel-format";
import { asBuffer } from "./bytes";
import { PLAIN_DECODERS, type PlainFormat } from "./file-format";
import { type RawPixels, unpackRaw } from "./raw";
import { type ImageStyle, renderDecoded, renderRaw, type ImageTarget } from "./render";

type Input = { readonly raw: RawPixels } | { readonly format: PlainFormat; readonly content: Uint8Array };

/** Plain data, since it may have to go to another thread. That is why it only names the pixel format. */
export interface Job {
  readonly input: Input;
  readonly style: ImageStyle;
  readonly size: Size;
  readonly pixelFormat: string;
}

export type Reply = { readonly tile: Tile } | { readonly refusal: string };

export function jobOf(input: Input, { style, screen }: ImageTarget): Job {
  const { width, height, format } = screen;
  return { input, style, size: { width, height }, pixelFormat: format.name };
}

export function runJob({ input, style, size, pixelFormat }: Job): Tile {
  return renderInput(input, { style, screen: { ...size, format: PIXEL_FORMATS[pixelFormat] } });
}

export function renderInput(input: Input, target: ImageTarget): Tile {
  if ("raw" in input) return renderRaw(unpackRaw(input.raw), target);
  return renderDecoded(PLAIN_DECODERS[input.format].decode(asBuffer(input.content)), target);
}
