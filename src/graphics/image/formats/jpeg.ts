import type { Steps } from "../../steps";
import type { Survey } from "./survey";

const MARK = 0xff;
const START_OF_SCAN = 0xda;
const FRAME_HEADERS = [0xc0, 0xc1, 0xc2, 0xc9, 0xca];
const SEGMENTS_IN_A_STEP = 50_000;

/** Follows the segments that come before the pixels. */
export function* surveyJpeg(file: Buffer): Steps<Survey> {
  let samples: number | undefined;
  let at = 2;
  for (let n = 1; at + 4 <= file.length && file[at] === MARK && file[at + 1] !== START_OF_SCAN; n++) {
    // Any number of further marks may pad a segment.
    const end = file[at + 1] === MARK ? at + 1 : at + 2 + file.readUInt16BE(at + 2);
    if (FRAME_HEADERS.includes(file[at + 1])) samples ??= countSamples(file.subarray(at + 4, end));
    at = end;
    if (n % SEGMENTS_IN_A_STEP === 0) yield;
  }
  return { samples, metadataBytes: at };
}

/** Each channel has three bytes in the header, and the second gives its resolution across and down. */
function countSamples(header: Buffer): number {
  if (header.length < 9) return 0;
  const factors = Array.from({ length: header[5] }, (_, i) => header[7 + 3 * i]);
  const finest =
    Math.max(1, ...factors.map((both) => both >> 4)) * Math.max(1, ...factors.map((both) => both & 15));
  const samples = factors.reduce((sum, both) => sum + (both >> 4) * (both & 15), 0);
  return (header.readUInt16BE(1) * header.readUInt16BE(3) * samples) / finest;
}
