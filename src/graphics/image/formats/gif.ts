import { cutOff } from "../raster";
import type { Steps } from "../../steps";
import type { Survey } from "./survey";

const EXTENSION = 0x21;
const FRAME = 0x2c;
const TRAILER = 0x3b;
const BLOCKS_IN_A_STEP = 100_000;

/** sharp shows what there is of a cut-off GIF, so its blocks are followed to the trailer. */
export function* surveyGif(file: Buffer): Steps<Survey> {
  let frames = 0;
  let blocks = 0;
  let at = 13 + paletteBytes(file[10]);
  while (file[at] === EXTENSION || file[at] === FRAME) {
    if (file[at] === FRAME) frames++;
    at += file[at] === FRAME ? 11 + paletteBytes(file[at + 9]) : 2;
    for (let length = 1; length > 0; at += length + 1) {
      length = file[at];
      if (++blocks % BLOCKS_IN_A_STEP === 0) yield;
    }
  }
  if (file[at] !== TRAILER) throw cutOff("GIF");
  return { frames };
}

function paletteBytes(flags: number): number {
  return flags & 0x80 ? 3 * (2 << (flags & 7)) : 0;
}
