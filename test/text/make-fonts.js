// Small font files whose glyphs are known to the pixel.

const words = (...values) => Buffer.from(values.flatMap((value) => [(value >> 8) & 255, value & 255]));
const long = (value) => words(value >>> 16, value);
const zeros = (count) => Array(count).fill(0);
/** Font units for a pixel at size 10. */
const UNIT = 100;

function outline([left, bottom, right, top]) {
  const [x, y, width, height] = [left, bottom, right - left, top - bottom].map((value) => value * UNIT);
  const header = words(1, x, y, x + width, y + height, 3, 0);
  return Buffer.concat([header, Buffer.from([1, 1, 1, 1]), words(x, 0, width, 0, y, height, 0, -height)]);
}

function characterMap(codes, format) {
  if (format === 12) {
    const groups = codes.flatMap((code, i) => [code, code, i + 1]);
    const body = [16 + 4 * groups.length, 0, codes.length, ...groups].map(long);
    return Buffer.concat([words(0, 1, 3, 10, 0, 12, 12, 0), ...body]);
  }
  const ends = [...codes, 0xffff];
  const lists = [...ends, 0, ...ends, ...codes.map((code, i) => i + 1 - code), 1, ...zeros(ends.length)];
  return words(0, 1, 3, 1, 0, 12, 4, 14 + 2 * lists.length, 0, 2 * ends.length, 0, 0, 0, ...lists);
}

/**
 * A TrueType font in which each character is `[advance, left, bottom, right, top]`: a rectangle, in pixels at
 * size 10. At that size a line is 8 pixels above the baseline and 2 below it.
 */
function makeTrueType({ family, glyphs, weight = 400, mapFormat = 4 }) {
  const characters = Object.keys(glyphs).sort((a, b) => a.codePointAt(0) - b.codePointAt(0));
  const shapes = [[5], ...characters.map((character) => glyphs[character])];
  const outlines = shapes.map(([, ...box]) => (box.length ? outline(box) : Buffer.alloc(0)));
  const offsets = outlines.reduce((list, { length }) => [...list, list.at(-1) + length / 2], [0]);
  const name = Buffer.from(family, "utf16le").swap16();
  const tables = Object.entries({
    "OS/2": words(1, 500, weight, 5, ...zeros(27), 0x40, 0x20, 0xffff, 800, -200, 0, 800, 200, ...zeros(4)),
    cmap: characterMap(
      characters.map((character) => character.codePointAt(0)),
      mapFormat,
    ),
    glyf: Buffer.concat(outlines),
    head: words(1, 0, 1, 0, 0, 0, 0x5f0f, 0x3cf5, 0, 1000, ...zeros(8), 0, -200, 1000, 800, 0, 8, 2, 0, 0),
    hhea: words(1, 0, 800, -200, 0, 1000, 0, 0, 1000, 1, ...zeros(7), shapes.length),
    hmtx: words(...shapes.flatMap(([advance, left = 0]) => [advance * UNIT, left * UNIT])),
    loca: words(...offsets),
    maxp: words(1, 0, shapes.length, 4, 1, 0, 0, 2, ...zeros(8)),
    name: Buffer.concat([words(0, 1, 18, 3, 1, 0x409, 1, name.length, 0), name]),
  });
  const directory = [words(1, 0, tables.length, 128, 3, 16)];
  const bodies = [];
  let offset = 12 + 16 * tables.length;
  for (const [tag, data] of tables) {
    directory.push(Buffer.from(tag), long(0), long(offset), long(data.length));
    bodies.push(Buffer.concat([data], Math.ceil(data.length / 4) * 4));
    offset += bodies.at(-1).length;
  }
  return Buffer.concat([...directory, ...bodies]);
}

/** A BDF font, 6 pixels high, from each character's rows as ASCII art. The glyphs stand on the baseline. */
function makeBdf(glyphs, registry = "ISO10646") {
  const entries = Object.entries(glyphs).flatMap(([character, art]) => {
    const rows = art.split(" ");
    const bits = rows.map((row) => parseInt(row.padEnd(8, ".").replaceAll("#", "1").replaceAll(".", "0"), 2));
    return [
      `STARTCHAR u${character.codePointAt(0)}`,
      `ENCODING ${character.codePointAt(0)}`,
      `DWIDTH ${rows[0].length + 1} 0`,
      `BBX ${rows[0].length} ${rows.length} 0 0`,
      "BITMAP",
      ...bits.map((byte) => byte.toString(16).padStart(2, "0")),
      "ENDCHAR",
    ];
  });
  const header = ["STARTFONT 2.1", "FONTBOUNDINGBOX 8 6 0 -1", `CHARSET_REGISTRY "${registry}"`];
  return Buffer.from([...header, ...entries, "ENDFONT", ""].join("\n"));
}

module.exports = { makeTrueType, makeBdf };
