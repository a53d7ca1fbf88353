// The work that is done in JavaScript, on whichever thread.
import type { Tile } from "../drawing";
import { asBuffer } from "./bytes";
import { PLAIN_DECODERS, type PlainFormat } from "./format";
import { type RawPixels, unpackRaw } from "./raw";
import { renderDecoded, renderRaw, type View } from "./render";

export type Job = View &
  ({ readonly raw: RawPixels } | { readonly format: PlainFormat; readonly content: Uint8Array });

export type Reply = { readonly tile: Tile } | { readonly refusal: string };

export function runJob(job: Job): Tile {
  if ("raw" in job) return renderRaw(unpackRaw(job.raw), job);
  return renderDecoded(PLAIN_DECODERS[job.format].decode(asBuffer(job.content)), job);
}
