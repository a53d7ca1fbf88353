const assert = require("node:assert/strict");
const fc = require("fast-check");
const { FLAG, GREYS, pngFile, sharpOf, svg } = require("./files");
const { drawingOf, loaded } = require("./paint");
const { SAMPLES } = require("./samples");

async function givesPictureOrInputError(payload) {
  let picture;
  try {
    picture = await loaded(drawingOf(payload));
  } catch (error) {
    if (error.name === "InputError") return;
    throw error;
  }
  for (const { box, pixels } of picture.sprites) assert.equal(pixels.length, box.width * box.height);
}

const holds = (payloads, numRuns) =>
  fc.assert(fc.asyncProperty(payloads, givesPictureOrInputError), { seed: 5, numRuns });

/** Valid files with a few stretches replaced, inserted or removed. */
function mutationsOf(files) {
  const edit = fc.tuple(fc.nat(), fc.constantFrom(0, 1, 1, 1, 2), fc.uint8Array({ maxLength: 2 }));
  return fc
    .tuple(fc.constantFrom(...files), fc.array(edit, { minLength: 1, maxLength: 3 }))
    .map(([file, edits]) => {
      const bytes = [...file];
      for (const [at, removed, added] of edits) bytes.splice(at % bytes.length, removed, ...added);
      return Buffer.from(bytes);
    });
}

/** The start of a valid file, and then anything. */
function garbageAfter(files) {
  return fc
    .tuple(fc.constantFrom(...files), fc.nat(70), fc.uint8Array({ maxLength: 200, size: "max" }))
    .map(([file, length, rest]) => Buffer.concat([file.subarray(0, length), rest]));
}

describe("oled-image: any input gives a picture or a clear error", () => {
  for (const family of [/^PNG/, /^BMP/, /^P[BN]M/, /^XBM/]) {
    const files = SAMPLES.filter(([name]) => family.test(name)).map(([, file]) => file);
    it(`damaged ${family.source.slice(1)}`, () =>
      holds(fc.oneof(mutationsOf(files), garbageAfter(files)), 1000));
  }

  it("PNG with right checksums and any header and rows", () => {
    const side = fc.integer({ min: 0, max: 3 });
    const body = fc.uint8Array({ max: 5, maxLength: 8 });
    const depth = fc.constantFrom(0, 1, 2, 3, 4, 8, 16, 255);
    return holds(
      fc
        .record({ width: side, height: side, depth, type: fc.nat(7), interlaced: fc.boolean(), body })
        .map(pngFile),
      1000,
    );
  });

  it("damaged GIF and SVG", async () => {
    const prolog = '<?xml version="1.0"?><!-- a --><!DOCTYPE svg [<!ENTITY r "3">]>';
    const files = [
      await sharpOf(GREYS, GREYS.replace("1", "#")).gif().toBuffer(),
      Buffer.from(prolog + svg('<circle r="&r;"/>')),
    ];
    await holds(fc.oneof(mutationsOf(files), garbageAfter(files)), 300);
  });

  it("damaged C arrays, as files and as raw data", () => {
    const files = [
      "// 'a', 8x2px\nconst unsigned char a [] PROGMEM = { 0x80, 0xc0 };",
      "#define A_W 2\n#define A_H 1\nconst uint16_t a[2] = { 0xf800, B01 };",
    ].map((text) => Buffer.from(text));
    const asData = mutationsOf(files).map((bytes) => ({ width: 8, height: 2, data: bytes.toString() }));
    return holds(fc.oneof(mutationsOf(files), asData), 600);
  });

  it("damaged TIFF, AVIF and SVGZ", async () => {
    const files = await Promise.all([
      sharpOf(GREYS).tiff().toBuffer(),
      sharpOf(GREYS).avif({ effort: 0 }).toBuffer(),
    ]);
    await holds(mutationsOf([...files, require("node:zlib").gzipSync(svg('<circle r="3"/>'))]), 90);
  });

  it("data URLs", () => {
    const content = mutationsOf([
      Buffer.from(`data:,${encodeURIComponent(`P1 11 5 ${FLAG.replace(/\S/g, "1")}`)}`),
    ]);
    return holds(
      content.map((bytes) => `data:${bytes.toString("latin1", 5)}`),
      500,
    );
  });

  it("any value as raw pixels", () => {
    const side = fc.oneof(fc.nat(4), fc.anything());
    const data = fc.oneof(fc.uint8Array(), fc.anything({ withTypedArray: true, withBigInt: true }));
    return holds(
      fc.record({ width: side, height: side, data, packing: fc.constantFrom(undefined, "pages", 1) }),
      1000,
    );
  });

  it("long runs of what the patterns look for", async () => {
    const heads = ["", "<!DOCTYPE [", "P2 1 1 1 ", "#define a_width 8\n#define a_height 1\n"];
    for (const head of heads) {
      for (const unit of [" ", "] ", "/*", "<!--", "#define ", "#", "const ", "a[]", "a"]) {
        await assert.rejects(async () => loaded(drawingOf(Buffer.from(head + unit.repeat(60_000)))), {
          name: "InputError",
        });
      }
    }
  });
});
