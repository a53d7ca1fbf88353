import fs from "node:fs/promises";
import path from "node:path";
import { readRegularFile } from "../../system/files";
import { type BdfFont, isBdf, parseBdf } from "./bdf";
import type { BitmapFont } from "./bitmap-font";
import { FontError } from "./face";
import { cellOf, FIXED_FONTS } from "./font-names";
import { builtInFont } from "./fonts";
import { isSfnt, type OutlineFont, parseSfnt } from "./sfnt";

const MAX_FONT_BYTES = 32 * 1024 * 1024;
const MOST_KEPT = 16;

export type FontFile =
  | { readonly kind: "bitmap"; readonly font: BitmapFont }
  | { readonly kind: "outline"; readonly font: OutlineFont; readonly path: string };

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
  const data = await readRegularFile(absolute, MAX_FONT_BYTES);
  if (isSfnt(data)) return { kind: "outline", font: parseSfnt(data), path: absolute };
  if (isBdf(data)) return { kind: "bitmap", font: withFallback(parseBdf(data)) };
  throw new FontError("it is not a TTF, OTF or BDF file");
}

/** What the font lacks comes from the largest fixed font that is no taller, moved into the same line. */
function withFallback(font: BdfFont): BitmapFont {
  const lender = FIXED_FONTS.findLast((name) => cellOf(name).height <= font.height) ?? FIXED_FONTS[0];
  return {
    ...font,
    glyph(codePoint) {
      const own = font.glyph(codePoint);
      if (own) return own;
      const lent = builtInFont(lender).glyph(codePoint);
      const lowestTop = lent.height - (font.height - font.ascent);
      return { ...lent, top: Math.min(Math.max(lent.top, lowestTop), font.ascent) };
    },
  };
}
