// Turns the Pixelarticons set and scripts/drawn-icons.txt into the two files in assets/icons.
// Unzipped, each is a line of names with spaces between them, and then each icon as 24 rows of 24 bits, left bit first.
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

/** The art is in strips: a line of names, and under each name 12 rows of 12 points. A point becomes 2×2 bits. */
function readDrawn() {
  const art = fs.readFileSync(path.join(ROOT, "scripts", "drawn-icons.txt"), "utf8");
  return art
    .trim()
    .split("\n\n")
    .flatMap((strip) => {
      const [heads, ...rows] = strip.split("\n").map((line) => line.split(/ +/));
      return heads.map((name, column) => {
        const points = rows.map((row) => row[column]);
        if (!/^([.#]{12} ){12}$/.test(`${points.join(" ")} `)) throw new Error(`${name} is not 12×12`);
        const digits = points
          .map((row) => row.replaceAll("#", "11").replaceAll(".", "00").repeat(2))
          .join("");
        return [name, Buffer.from(digits.match(/.{8}/g).map((byte) => parseInt(byte, 2)))];
      });
    });
}

function write(set, entries) {
  const head = Buffer.from(`${entries.map(([name]) => name).join(" ")}\n`);
  const file = gzipSync(Buffer.concat([head, ...entries.map(([, bits]) => bits)]), { level: 9 });
  fs.writeFileSync(path.join(ROOT, "assets", "icons", `${set}.bin.gz`), file);
  console.log(`${set}: ${entries.length} icons, ${file.length} bytes`);
}

const converted = [];
for (const name of names) converted.push([name, await toBits(icons[name])]);
write("pixelarticons", converted);
write("drawn", readDrawn());
