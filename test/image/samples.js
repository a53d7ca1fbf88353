// A small file of every kind that needs no native library, as [name, file, art].
const { bmp, FLAG, GREYS, plainBmp, png, pngChunk, pnm, xbm } = require("./files");

const RAMP = Array.from({ length: 16 }, (_, level) => level * 17);
const FOUR_GREYS = ".5a#. #a5.5";
const level = (grey) => grey / 17;
const rgb = (grey) => grey * 0x10101;
const wide = (grey) => grey * 257;
const palette = pngChunk(
  "PLTE",
  RAMP.flatMap((grey) => [grey, grey, grey]),
);

const PNGS = [
  ["grey 1", FLAG, { depth: 1, samples: (grey) => grey & 1 }],
  ["grey 2", FOUR_GREYS, { depth: 2, samples: (grey) => grey & 3 }],
  ["grey 4", GREYS, { depth: 4, samples: level }],
  ["grey 8", GREYS, {}],
  ["grey 16", GREYS, { depth: 16, samples: wide }],
  [
    "grey with a transparent value",
    GREYS,
    { samples: (grey) => grey || 250, chunks: [pngChunk("tRNS", [0, 250])] },
  ],
  ["RGB 8", GREYS, { type: 2, samples: (grey) => [grey, grey, grey] }],
  ["RGB 16", GREYS, { type: 2, depth: 16, samples: (grey) => [grey, grey, grey].map(wide) }],
  ["palette 4", GREYS, { type: 3, depth: 4, samples: level, chunks: [palette] }],
  ["palette 8", GREYS, { type: 3, samples: level, chunks: [palette] }],
  [
    "palette with alpha",
    GREYS,
    { type: 3, samples: level, chunks: [pngChunk("PLTE", Array(48).fill(255)), pngChunk("tRNS", RAMP)] },
  ],
  ["grey and alpha 8", GREYS, { type: 4, samples: (grey) => [255, grey] }],
  ["grey and alpha 16", GREYS, { type: 4, depth: 16, samples: (grey) => [255, grey].map(wide) }],
  ["RGBA 8", GREYS, { type: 6, samples: (grey) => [255, 255, 255, grey] }],
  ["RGBA 16", GREYS, { type: 6, depth: 16, samples: (grey) => [255, 255, 255, grey].map(wide) }],
  ["interlaced 1", FLAG, { depth: 1, samples: (grey) => grey & 1, interlaced: true }],
  ["interlaced 8", GREYS, { interlaced: true }],
];

const BMPS = [
  ["1 bit", FLAG, { depth: 1, palette: [255, 0], pixel: (grey) => Number(grey === 0) }],
  ["4 bits", GREYS, { depth: 4, palette: RAMP, pixel: level }],
  ["8 bits", GREYS, { depth: 8, palette: RAMP, pixel: level }],
  ["555", ".5a# #a5.", { depth: 16, pixel: (grey) => (grey >> 3) * 0x421 }],
  ["565", FLAG, { depth: 16, compression: 3, masks: [0xf800, 0x7e0, 0x1f], pixel: wide }],
  ["565 without its masks", FLAG, { depth: 16, compression: 3, pixel: wide }],
  ["24 bits", GREYS, { depth: 24, pixel: rgb }],
  ["top-down", GREYS, { depth: 24, pixel: rgb, topDown: true }],
  ["32 bits", GREYS, { depth: 32, pixel: rgb }],
  [
    "version 5 with alpha",
    GREYS,
    {
      depth: 32,
      version: 124,
      compression: 3,
      masks: [0xff000000, 0xff0000, 0xff00, 0xff],
      pixel: (grey) => 0xffffff00 + grey,
    },
  ],
  ["OS/2 1", GREYS, { depth: 4, version: 12, palette: RAMP, pixel: level }],
  ["OS/2 2", GREYS, { depth: 8, version: 64, palette: RAMP, pixel: level }],
  ["OS/2 2 with a short header", GREYS, { depth: 24, version: 16, pixel: rgb }],
];

const runs = (depth, body) =>
  bmp({ width: 6, height: 3, depth, compression: 8 / depth, palette: RAMP, body });

const SAMPLES = [
  ...PNGS.map(([name, art, options]) => [`PNG ${name}`, png(art, options), art]),
  ...BMPS.map(([name, art, options]) => [`BMP ${name}`, plainBmp(art, options), art]),
  ["BMP RLE8", runs(8, [3, 15, 0, 3, 1, 2, 3, 0, 0, 0, 0, 2, 4, 1, 2, 8, 0, 1]), "....88 ...... ###123"],
  [
    "BMP RLE4",
    runs(4, [5, 0xf1, 0, 0, 0, 5, 0x12, 0x34, 0x50, 0, 0, 0, 9, 0x77, 0, 1]),
    "777777 12345. #1#1#.",
  ],
  ...[1, 4].map((kind) => [`PBM P${kind}`, pnm(FLAG, kind), FLAG]),
  ...[2, 3, 5, 6].flatMap((kind) =>
    [15, 255, 60_000].map((white) => [`PNM P${kind} up to ${white}`, pnm(GREYS, kind, white), GREYS]),
  ),
  ["XBM", xbm(FLAG), FLAG],
  ["XBM of X10", xbm(FLAG, 16), FLAG],
];

module.exports = { PNGS, SAMPLES };
