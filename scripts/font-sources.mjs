// Reads Debian's bitmap fonts for the scripts that convert them. X11_FONTS names their folder if they are not installed.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import zlib from "node:zlib";
import { parseBdf } from "../build/src/graphics/text/bdf.js";

const X11_FONTS = process.env.X11_FONTS ?? "/usr/share/fonts/X11";

const sources = new Map();

function readSource(name) {
  if (!sources.has(name)) {
    const folder = fs.mkdtempSync(path.join(os.tmpdir(), "oled-fonts-"));
    const pcf = path.join(folder, "font.pcf");
    fs.writeFileSync(pcf, zlib.gunzipSync(fs.readFileSync(path.join(X11_FONTS, `${name}.pcf.gz`))));
    sources.set(name, parseBdf(execFileSync("pcf2bdf", [pcf], { maxBuffer: Infinity })));
    fs.rmSync(folder, { recursive: true });
  }
  return sources.get(name);
}

/** A glyph's lit pixels as [x, y], with y counted down from the baseline. */
export function dotsOf({ left, top, width, height, bits }) {
  const dots = [];
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      if (bits[y * Math.ceil(width / 8) + (x >> 3)] & (0x80 >> (x & 7))) dots.push([left + x, y - top]);
    }
  }
  return dots;
}

/** Doubles a glyph, and fills the notches of its diagonals so that they do not turn into stairs. */
function doubled(dots) {
  const lit = new Set(dots.map(String));
  const isLit = (x, y) => lit.has(`${x},${y}`);
  return dots.flatMap(([x, y]) => {
    const result = [0, 1, 2, 3].map((corner) => [2 * x + (corner & 1), 2 * y + (corner >> 1)]);
    for (const side of [-1, 1]) {
      if (!isLit(x + side, y + 1) || isLit(x + side, y) || isLit(x, y + 1)) continue;
      const edge = side > 0 ? 2 * x + 1 : 2 * x;
      result.push([edge + side, 2 * y + 1], [edge, 2 * y + 2]);
    }
    return result;
  });
}

function thinned(dots) {
  const lit = new Set(dots.map(String));
  return dots.filter(([x, y]) => lit.has(`${x},${y - 1}`));
}

/** Several misc-fixed fonts draw a full stop as a small cross, with which 21.5 reads as 21+5. */
function squareDots(dots) {
  const reach = ([x, y], [otherX, otherY]) => Math.abs(x - otherX) + Math.abs(y - otherY);
  const within = (centre, distance) => dots.filter((dot) => reach(centre, dot) <= distance).length;
  const crosses = dots.filter((dot) => within(dot, 1) === 5 && within(dot, 2) === 5);
  const squares = crosses.flatMap(([x, y]) =>
    [0, 1, 2, 3].map((corner) => [x + (corner & 1), y - (corner >> 1)]),
  );
  return [...dots.filter((dot) => crosses.every((centre) => reach(centre, dot) > 1)), ...squares];
}

/** A gap of one pixel stays open. */
function widened(dots) {
  const lit = new Set(dots.map(String));
  return [...dots, ...dots.filter(([x, y]) => !lit.has(`${x + 2},${y}`)).map(([x, y]) => [x + 1, y])];
}

const STEPS = { "+": doubled, "-": thinned, ">": widened };

/** After a name, "+" doubles the font, "-" takes a pixel off its level strokes and ">" adds one to its upright ones. */
export function openSource(entry) {
  const [, name, steps] = /^(.*?)([+>-]*)$/.exec(entry);
  const factor = 2 ** steps.replace(/[^+]/g, "").length;
  const isFixed = !name.includes("/");
  const font = readSource(isFixed ? `misc/${name}` : name);
  const dots = (code) => {
    if (!font.has(code)) return undefined;
    let result = dotsOf(font.glyph(code));
    if (isFixed && ".:;".includes(String.fromCodePoint(code))) result = squareDots(result);
    for (const step of steps) result = STEPS[step](result);
    return result;
  };
  const advance = (code) => font.glyph(code).advance * factor;
  return { ascent: font.ascent * factor, width: advance(0x20), advance, dots };
}
