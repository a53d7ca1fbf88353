// Turns the Pixelarticons set into assets/icons/pixelarticons.bin.gz.
// Unzipped, that is a line of names with spaces between them, and then each icon as 24 rows of 24 bits, left bit first.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { gzipSync } from "node:zlib";
import sharp from "sharp";
import { ROOT } from "./build-files.mjs";

const { icons, width, height } = createRequire(import.meta.url)("@iconify-json/pixelarticons/icons.json");

async function toBits({ body }) {
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">${body}</svg>`;
  const alpha = await sharp(Buffer.from(svg)).ensureAlpha().extractChannel("alpha").raw().toBuffer();
  const bits = Buffer.alloc(alpha.length / 8);
  alpha.forEach((value, i) => (bits[i >> 3] |= (value >> 7) << (7 - (i & 7))));
  return bits;
}

// A "-sharp" icon differs from its namesake by a few corner pixels, which is not worth a place in the picker.
const isVariant = (name) => name.endsWith("-sharp") && name.slice(0, -"-sharp".length) in icons;
const names = Object.keys(icons)
  .filter((name) => !isVariant(name))
  .sort();

const parts = [Buffer.from(`${names.join(" ")}\n`)];
for (const name of names) parts.push(await toBits(icons[name]));
const file = gzipSync(Buffer.concat(parts), { level: 9 });
fs.writeFileSync(path.join(ROOT, "assets", "icons", "pixelarticons.bin.gz"), file);
console.log(`${names.length} icons, ${file.length} bytes`);
