import fs from "node:fs/promises";
import path from "node:path";
import { readRegularFile } from "../../system/files";
import { inTurns } from "../steps";
import { type BdfFont, isBdf, parseBdfInSteps } from "./bdf";
import { FontError } from "./face";
import { type OutlineFont, openOutlineFont } from "./outline/outline-font";
import { isSfnt } from "./outline/sfnt";
import { isWoff, unpackWoff } from "./outline/woff";

const MAX_FONT_BYTES = 32 * 1024 * 1024;
const MOST_KEPT = 16;
const OTHER_FORMATS = [
  ["wOF2", "it is a WOFF2 file; take the font's TTF, OTF or WOFF file"],
  ["\x01fcp", "it is a PCF file; pcf2bdf makes a BDF file of it"],
  ["\x1f\x8b", "it is compressed; unpack it with gunzip"],
  ["PK\x03\x04", "it is a ZIP archive; unpack it"],
];

export type FontFile =
  | { readonly kind: "bitmap"; readonly font: BdfFont }
  | { readonly kind: "outline"; readonly font: OutlineFont };

interface Kept {
  readonly version: string;
  readonly bytes: number;
  readonly file: Promise<FontFile>;
}

/** The fonts in memory by path, with the one used longest ago first. */
const kept = new Map<string, Kept>();

/** Reads a file again only when it has changed. Its content tells the format. */
export async function loadFontFile(name: string): Promise<FontFile> {
  const absolute = path.resolve(name);
  const stats = await fs.stat(absolute).catch(() => undefined);
  if (!stats) return read(absolute);
  const version = `${stats.ino} ${stats.size} ${stats.ctimeMs}`;
  const known = kept.get(absolute);
  const entry = known?.version === version ? known : { version, bytes: stats.size, file: read(absolute) };
  keep(absolute, entry);
  return entry.file.catch((error: unknown) => {
    kept.delete(absolute);
    throw error;
  });
}

function keep(absolute: string, entry: Kept): void {
  kept.delete(absolute);
  kept.set(absolute, entry);
  let bytes = [...kept.values()].reduce((sum, other) => sum + other.bytes, 0);
  for (const [oldest, other] of kept) {
    if (kept.size <= MOST_KEPT && bytes <= 2 * MAX_FONT_BYTES) return;
    kept.delete(oldest);
    bytes -= other.bytes;
  }
}

async function read(absolute: string): Promise<FontFile> {
  const stored = await readRegularFile(absolute, MAX_FONT_BYTES);
  const data = isWoff(stored) ? await unpackWoff(stored, MAX_FONT_BYTES) : stored;
  if (isSfnt(data)) return { kind: "outline", font: await openOutlineFont(data, absolute) };
  if (isBdf(data)) return { kind: "bitmap", font: await inTurns(parseBdfInSteps(data)) };
  const start = data.toString("latin1", 0, 4);
  const advice = OTHER_FORMATS.find(([signature]) => start.startsWith(signature))?.[1];
  throw new FontError(advice ?? "it is not a TTF, OTF or BDF file");
}
