// Writers for the test pictures. They share no code with the decoders.
const zlib = require("node:zlib");

/** Odd in width and without symmetry, so that a wrong stride, bit order or direction shows. */
const FLAG = `
  ###########
  #........#.
  #######....
  #..........
  #.........#`;

const GREYS = `
  .1234
  56789
  abcd#`;

/** Rows of brightness from ASCII art. */
function rowsOf(art) {
  const level = (symbol) => (symbol === "." ? 0 : symbol === "#" ? 255 : parseInt(symbol, 16) * 17);
  return art
    .trim()
    .split(/\s+/)
    .map((row) => Array.from(row, level));
}

/** Raw pixels; `channels` turns a brightness into the bytes of a pixel. */
function rawOf(art, channels = (grey) => grey) {
  const rows = rowsOf(art);
  return { width: rows[0].length, height: rows.length, data: Buffer.from(rows.flat().flatMap(channels)) };
}

function enlarged(art, factor) {
  const rows = art.trim().split(/\s+/);
  return rows.flatMap((row) => Array(factor).fill(row.replace(/./g, (c) => c.repeat(factor)))).join("\n");
}

/** Numbers of `depth` bits, highest bit first, padded to a multiple of `align` bytes. */
function pack(numbers, depth, align = 1) {
  const bits = numbers.map((number) => number.toString(2).padStart(depth, "0")).join("");
  const padded = bits.padEnd(Math.ceil(bits.length / (8 * align)) * 8 * align, "0");
  return Buffer.from((padded.match(/.{8}/g) ?? []).map((byte) => parseInt(byte, 2)));
}

const little = (value, bytes) => pack([value < 0 ? value + 2 ** (8 * bytes) : value], 8 * bytes).reverse();

/** `palette` is a list of greys, and `body` the stored pixels. */
function bmp({ width, height, depth, version = 40, compression = 0, palette = [], masks = [], body }) {
  const sizeBytes = version === 12 ? 2 : 4;
  const fields = [
    [version, 4],
    [width, sizeBytes],
    [height, sizeBytes],
    [1, 2],
    [depth, 2],
    [compression, 4],
  ];
  const info = Buffer.alloc(Math.max(version, masks.length ? 40 + masks.length * 4 : 0));
  Buffer.concat(fields.map((field) => little(...field))).copy(info);
  masks.forEach((mask, i) => info.writeUInt32LE(mask, 40 + i * 4));
  const table = Buffer.from(
    palette.flatMap((grey) => [grey, grey, grey, 0].slice(0, version === 12 ? 3 : 4)),
  );
  const start = 14 + info.length + table.length;
  const head = [Buffer.from("BM"), little(start + body.length, 4), little(0, 4), little(start, 4)];
  return Buffer.concat([...head, info, table, Buffer.from(body)]);
}

/** An uncompressed BMP; `pixel` turns a brightness into the stored number. */
function plainBmp(art, { pixel, topDown = false, ...header }) {
  const rows = rowsOf(art);
  const { depth } = header;
  const store = (grey) => (depth > 8 ? little(pixel(grey), depth / 8).readUIntBE(0, depth / 8) : pixel(grey));
  const body = Buffer.concat(
    (topDown ? rows : rows.toReversed()).map((row) => pack(row.map(store), depth, 4)),
  );
  return bmp({ ...header, width: rows[0].length, height: topDown ? -rows.length : rows.length, body });
}

function pngChunk(name, data) {
  const named = Buffer.concat([Buffer.from(name), Buffer.from(data)]);
  // gzip ends in the same checksum, with its bytes the other way round.
  const checksum = zlib.gzipSync(named).subarray(-8, -4).reverse();
  return Buffer.concat([pack([data.length], 32), named, checksum]);
}

function pngHeader({ width, height, depth, type, interlaced }) {
  return pngChunk("IHDR", [...pack([width, height], 32), depth, type, 0, 0, interlaced ? 1 : 0]);
}

/** `body` is the filtered rows, and `chunks` come between the header and them. */
function pngFile({ body, chunks = [], ...header }) {
  const signature = Buffer.from("89504e470d0a1a0a", "hex");
  const data = pngChunk("IDAT", zlib.deflateSync(body));
  return Buffer.concat([signature, pngHeader(header), ...chunks, data, pngChunk("IEND", [])]);
}

const ADAM7 = [
  "16462646",
  "77777777",
  "56565656",
  "77777777",
  "36463646",
  "77777777",
  "56565656",
  "77777777",
];

/** `samples` turns a brightness into the numbers of a pixel. */
function png(art, { samples = (grey) => grey, depth = 8, type = 0, interlaced = false, chunks } = {}) {
  const rows = rowsOf(art);
  const inPass = (pass) => rows.map((row, y) => row.filter((_, x) => ADAM7[y % 8][x % 8] === pass));
  const stored = interlaced ? [..."1234567"].flatMap(inPass).filter((row) => row.length > 0) : rows;
  const body = Buffer.concat(stored.flatMap((row) => [Buffer.of(0), pack(row.flatMap(samples), depth)]));
  return pngFile({ width: rows[0].length, height: rows.length, depth, type, interlaced, chunks, body });
}

function pnm(art, kind, white = 255) {
  const isBitmap = kind % 3 === 1;
  const sample = (grey) => (isBitmap ? Number(grey === 0) : Math.round((grey * white) / 255));
  const rows = rowsOf(art);
  const numbers = rows.map((row) => row.flatMap((grey) => Array(kind % 3 === 0 ? 3 : 1).fill(sample(grey))));
  const head = `P${kind}\n# a comment\n${rows[0].length} ${rows.length}\n${isBitmap ? "" : `${white}\n`}`;
  if (kind <= 3)
    return Buffer.from(`${head}${numbers.map((row) => row.join(isBitmap ? "" : " ")).join("\r\n")}\n`);
  const depth = isBitmap ? 1 : white > 255 ? 16 : 8;
  return Buffer.concat([Buffer.from(head), ...numbers.map((row) => pack(row, depth))]);
}

function xbm(art, wordBits = 8) {
  const rows = rowsOf(art);
  const bits = rows.map((row) => row.map((grey) => (grey ? 1 : 0)).join(""));
  const groups = bits.flatMap((row) => row.match(new RegExp(`.{1,${wordBits}}`, "g")));
  const words = groups.map((group) => `0x${parseInt([...group].reverse().join(""), 2).toString(16)}`);
  const size = `#define flag_width ${rows[0].length}\n#define flag_height ${rows.length}`;
  const array = `static ${wordBits === 8 ? "unsigned char" : "short"} flag_bits[]`;
  return Buffer.from(`/* made {here} */\n${size}\n${array} = { // 2 lines\n${words.join(", ")} };\n`);
}

/** A sharp pipeline of one picture, or of the frames of an animation. */
function sharpOf(...frames) {
  const { width, height, data } = rawOf(frames.join("\n"), (grey) => [grey, grey, grey]);
  return require("sharp")(data, { raw: { width, height, channels: 3, pageHeight: height / frames.length } });
}

const svg = (body, attributes = 'width="8" height="4"') =>
  `<svg xmlns="http://www.w3.org/2000/svg" ${attributes}>${body}</svg>`;

module.exports = {
  FLAG,
  GREYS,
  rowsOf,
  rawOf,
  enlarged,
  pack,
  bmp,
  plainBmp,
  png,
  pngChunk,
  pngFile,
  pngHeader,
  pnm,
  xbm,
  sharpOf,
  svg,
};
