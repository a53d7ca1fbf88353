import type { Steps } from "../../steps";
import type { Survey } from "./survey";

const FIRST_CHUNK = 12;
const CHUNK_HEAD = 8;
/** A frame's place and timing, after which its own chunks follow. */
const FRAME_HEAD = 16;
const CHUNKS_IN_A_STEP = 20_000;
/** What libwebp keeps to find a chunk again. */
const CHUNK_RECORD = 64;

export function* surveyWebp(file: Buffer): Steps<Survey> {
  const survey = { frames: 0, metadataBytes: 0, isLossless: false };
  for (let at = FIRST_CHUNK, n = 1; at + CHUNK_HEAD <= file.length; n++) {
    const name = file.toString("latin1", at, at + 4);
    const length = file.readUInt32LE(at + 4);
    if (name === "ANMF") survey.frames++;
    if (name === "VP8L") survey.isLossless = true;
    survey.metadataBytes += ["ICCP", "EXIF", "XMP "].includes(name) ? length : CHUNK_RECORD;
    at += CHUNK_HEAD + (name === "ANMF" ? FRAME_HEAD : length + (length % 2));
    if (at > file.readUInt32LE(4)) break;
    if (n % CHUNKS_IN_A_STEP === 0) yield;
  }
  return survey;
}
