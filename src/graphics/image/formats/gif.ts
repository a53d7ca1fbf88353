import { cutOff } from "../raster";

const EXTENSION = 0x21;
const FRAME = 0x2c;
const TRAILER = 0x3b;

/** sharp shows what there is of a cut-off GIF, so its blocks are followed to the trailer here. */
export function checkGifIsWhole(file: Buffer): void {
  let at = 13 + paletteBytes(file[10]);
  while (file[at] === EXTENSION || file[at] === FRAME) {
    at += file[at] === FRAME ? 11 + paletteBytes(file[at + 9]) : 2;
    while (file[at] > 0) at += file[at] + 1;
    at++;
  }
  if (file[at] !== TRAILER) throw cutOff("GIF");
}

function paletteBytes(flags: number): number {
  return flags & 0x80 ? 3 * (2 << (flags & 7)) : 0;
}
