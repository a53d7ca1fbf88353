// Small font files whose glyphs are known to the pixel.
const zlib = require("node:zlib");

const words = (...values) => Buffer.from(values.flatMap((value) => [(value >> 8) & 255, value & 255]));
const long = (value) => words(value >>> 16, value);
const zeros = (count) => Array(count).fill(0);
/** Font units for a pixel at size 10. */
const UNIT = 100;

/** Each four numbers are a rectangle, and a contour of its own. */
function outline(numbers) {
  const units = numbers.map((value) => Math.round(value * UNIT));
  const boxes = Array.from({ length: units.length / 4 }, (_, i) => units.slice(4 * i, 4 * i + 4));
  const xs = boxes.flatMap(([left, , right]) => [left, left, right, right]);
  const ys = boxes.flatMap(([, bottom, , top]) => [bottom, top, top, bottom]);
  const steps = (values) => values.map((value, i) => value - (values[i - 1] ?? 0));
  const bounds = [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
  const header = words(boxes.length, ...bounds, ...boxes.map((_, i) => 4 * i + 3), 0);
  return Buffer.concat([header, Buffer.alloc(xs.length, 1), words(...steps(xs), ...steps(ys))]);
}

function characterMap(codes, format) {
  if (format === 12) {
    const groups = codes.flatMap((code, i) => [code, code, i + 1]);
    const body = [16 + 4 * groups.length, 0, codes.length, ...groups].map(long);
    return Buffer.concat([words(0, 1, 3, 10, 0, 12, 12, 0), ...body]);
  }
  if (format === 0) {
    const list = Array.from({ length: 256 }, (_, code) => codes.indexOf(code) + 1);
    return Buffer.concat([words(0, 1, 1, 0, 0, 12, 0, 262, 0), Buffer.from(list)]);
  }
  const encoding = format === "symbol" ? 0 : 1;
  const ends = [...codes, 0xffff];
  const lists = [...ends, 0, ...ends, ...codes.map((code, i) => i + 1 - code), 1, ...zeros(ends.length)];
  return words(0, 1, 3, encoding, 0, 12, 4, 14 + 2 * lists.length, 0, 2 * ends.length, 0, 0, 0, ...lists);
}

const bytesOf = (art) =>
  art.split(" ").map((row) => parseInt(row.padEnd(8, ".").replaceAll("#", "1").replaceAll(".", "0"), 2));

/** The tables of one strike, with a bitmap for the font's first character. */
function strikeTables({ size, art }) {
  const [height, width] = [art.split(" ").length, art.indexOf(" ")];
  const image = Buffer.from([height, width, 0, height, width + 1, ...bytesOf(art)]);
  const strike = [words(0, 56, 0, 24, 0, 1, ...zeros(14), 1, 1), Buffer.from([size, size, 1, 1])];
  return {
    EBDT: Buffer.concat([words(2, 0), image]),
    EBLC: Buffer.concat([words(2, 0, 0, 1), ...strike, words(1, 1, 0, 8, 1, 1, 0, 4, 0, 0, 0, image.length)]),
  };
}

/**
 * A TrueType font in which each character is `[advance, left, bottom, right, top]`: a rectangle, in pixels at
 * size 10. At that size a line is 8 pixels above the baseline and 2 below it, unless `line` says otherwise.
 */
function makeTrueType({ family, glyphs, weight = 400, mapFormat = 4, line = [8, 2], strike, more }) {
  const characters = Object.keys(glyphs).sort((a, b) => a.codePointAt(0) - b.codePointAt(0));
  const shapes = [[5], ...characters.map((character) => glyphs[character])];
  const outlines = shapes.map(([, ...box]) => (box.length ? outline(box) : Buffer.alloc(0)));
  const offsets = outlines.reduce((list, { length }) => [...list, list.at(-1) + length / 2], [0]);
  const name = Buffer.from(family, "utf16le").swap16();
  const tables = Object.entries({
    ...(strike && strikeTables(strike)),
    ...more,
    "OS/2": words(1, 500, weight, 5, ...zeros(27), 0x40, 0x20, 0xffff, 800, -200, 0, 800, 200, ...zeros(4)),
    cmap: characterMap(
      characters.map((character) => character.codePointAt(0)),
      mapFormat,
    ),
    glyf: Buffer.concat(outlines),
    head: words(1, 0, 1, 0, 0, 0, 0x5f0f, 0x3cf5, 0, 1000, ...zeros(8), 0, -200, 1000, 800, 0, 8, 2, 0, 0),
    hhea: words(1, 0, line[0] * UNIT, -line[1] * UNIT, 0, 1000, 0, 0, 1000, 1, ...zeros(7), shapes.length),
    hmtx: words(...shapes.flatMap(([advance, left = 0]) => [advance * UNIT, left * UNIT])),
    loca: words(...offsets),
    maxp: words(1, 0, shapes.length, 4, 1, 0, 0, 2, ...zeros(8)),
    name: Buffer.concat([words(0, 1, 18, 3, 1, 0x409, 1, name.length, 0), name]),
  }).sort(([a], [b]) => (a < b ? -1 : 1));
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

function toWoff(font) {
  const count = font.readUInt16BE(4);
  const directory = [Buffer.from("wOFF"), font.subarray(0, 4), long(0), words(count, ...zeros(15))];
  const bodies = [];
  for (let record = 12, offset = 44 + 20 * count; bodies.length < count; record += 16) {
    const table = font.subarray(font.readUInt32BE(record + 8)).subarray(0, font.readUInt32BE(record + 12));
    const [body] = [table, zlib.deflateSync(table)].sort((a, b) => a.length - b.length);
    directory.push(font.subarray(record, record + 4), ...[offset, body.length, table.length, 0].map(long));
    bodies.push(body);
    offset += body.length;
  }
  return Buffer.concat([...directory, ...bodies]);
}

/** A BDF font, 6 pixels high, from each character's rows as ASCII art. The glyphs stand on the baseline. */
function makeBdf(glyphs, charset = "ISO10646-1") {
  const entries = Object.entries(glyphs).flatMap(([character, art]) => {
    const rows = art.split(" ");
    return [
      `STARTCHAR u${character.codePointAt(0)}`,
      `ENCODING ${character.codePointAt(0)}`,
      `DWIDTH ${rows[0].length + 1} 0`,
      `BBX ${rows[0].length} ${rows.length} 0 0`,
      "BITMAP",
      ...bytesOf(art).map((byte) => byte.toString(16).padStart(2, "0")),
      "ENDCHAR",
    ];
  });
  const [registry, encoding] = charset.split("-");
  const header = [
    "STARTFONT 2.1",
    "FONTBOUNDINGBOX 8 6 0 -1",
    `CHARSET_REGISTRY "${registry}"`,
    `CHARSET_ENCODING "${encoding}"`,
  ];
  return Buffer.from([...header, ...entries, "ENDFONT", ""].join("\n"));
}

module.exports = { makeTrueType, makeBdf, toWoff, words };
