const assert = require("node:assert/strict");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { pathToFileURL } = require("node:url");
const { ONE_BIT } = require("../../build/src/graphics/pixel-format");
const { PAINTERS } = require("../../build/src/screen/painters");
const { FLAG, rawOf, sharpOf, svg } = require("../image/files");
const { litCount } = require("../support/art");
const { paintSprites } = require("../support/sprites");

const SCREEN = { width: 64, height: 32, format: ONE_BIT };
const ELSEWHERE = { page: "other", layer: 3, x: 5, y: 6, width: 30, height: 20, locked: false };
const CIRCLE = { shape: "circle", x: 9, y: 9, radius: 5 };

/** Where a payload goes and what it looks like there. */
async function outcome(kind, config, payload) {
  const { drawing, ...place } = PAINTERS[kind](config, SCREEN)({ payload });
  const { sprites = [], motion, ...rest } = drawing.kind === "pending" ? await drawing.load() : drawing;
  return { ...place, ...rest, moves: Boolean(motion), picture: paintSprites(sprites, SCREEN) };
}

describe("a locked node", () => {
  for (const [kind, config, plain, wrapped, overrides] of [
    [
      "text",
      {},
      "a text that wraps",
      { text: "a text that wraps" },
      { font: "4x6", template: "x", wrapping: false },
    ],
    [
      "image",
      {},
      rawOf(FLAG),
      { image: rawOf(FLAG) },
      { invert: true, clear: true, reset: true, animated: true },
    ],
    ["image", { source: "P1 2 1 0 1" }, "trigger", {}, { image: rawOf(FLAG) }],
    ["draw", {}, [CIRCLE], { shapes: [CIRCLE] }, { color: "black" }],
    ["widget", {}, 40, { value: 40 }, { kind: "gauge", max: 50 }],
    ["widget", { kind: "battery" }, 40, { p: 40 }, { showValue: true }],
    ["widget", { kind: "icon" }, "wifi", { value: "wifi" }, { icon: "home" }],
    ["widget", { kind: "icon", icon: "wifi" }, "trigger", {}, { value: "home" }],
  ]) {
    it(`takes only the value for ${kind} with ${JSON.stringify(config)}`, async () => {
      const expected = await outcome(kind, config, plain);
      assert.ok(litCount(expected.picture) > 0);
      const fields = Object.entries({ ...ELSEWHERE, ...overrides });
      for (const [name, value] of fields) {
        const payload = { ...wrapped, [name]: value };
        assert.deepEqual(await outcome(kind, { ...config, locked: true }, payload), expected, name);
      }
      const all = { ...wrapped, ...ELSEWHERE, ...overrides };
      assert.deepEqual(await outcome(kind, { ...config, locked: true }, all), expected);
      assert.notDeepEqual(await outcome(kind, config, all), expected);
    });
  }

  it("keeps a single shape on its own page and layer", async () => {
    const placeOf = async (locked) => {
      const { page, layer } = await outcome("draw", { locked }, { ...CIRCLE, page: "other", layer: 3 });
      return [page, layer];
    };
    assert.deepEqual(await placeOf(true), ["main", 0]);
    assert.deepEqual(await placeOf(false), ["other", 3]);
  });

  it("clears its own box and page", async () => {
    const payload = { page: "other", x: 20, width: 4 };
    const own = await outcome("clear", { width: 10 }, "trigger");
    assert.deepEqual(await outcome("clear", { width: 10, locked: true }, payload), own);
    assert.notDeepEqual(await outcome("clear", { width: 10 }, payload), own);
  });

  it("refuses a setting that is neither on nor off", () => {
    for (const createPainter of Object.values(PAINTERS)) {
      assert.throws(() => createPainter({ locked: "perhaps" }, SCREEN), /locked must be true or false/);
    }
  });

  describe("and files", () => {
    let folder, file;

    before(async () => {
      folder = fs.mkdtempSync(path.join(os.tmpdir(), "oled-locked-"));
      file = path.join(folder, "flag.png");
      await sharpOf(FLAG).png().toFile(file);
    });

    after(() => fs.rmSync(folder, { recursive: true }));

    it("opens no font that a payload names", async () => {
      const payload = { text: "Hi", font: path.join(folder, "missing.bdf") };
      await assert.rejects(outcome("text", {}, payload), /missing\.bdf/);
      assert.deepEqual(await outcome("text", { locked: true }, payload), await outcome("text", {}, "Hi"));
    });

    it("opens no picture that a payload names", async () => {
      for (const name of [file, ` ${file}\n`, path.relative(".", file), pathToFileURL(file).href]) {
        for (const payload of [name, { image: name }]) {
          assert.ok(litCount((await outcome("image", {}, payload)).picture) > 0);
          await assert.rejects(
            outcome("image", { locked: true }, payload),
            /opens no file that a message names/,
          );
        }
      }
    });

    it("follows no link from an SVG to a file", async () => {
      const litBy = async (href) => {
        const payload = svg(`<image width="4" height="4" href="${href}"/>`);
        return litCount((await outcome("image", { locked: true }, payload)).picture);
      };
      assert.ok((await litBy(`data:image/png;base64,${fs.readFileSync(file, "base64")}`)) > 0);
      for (const href of [file, pathToFileURL(file).href]) assert.equal(await litBy(href), 0);
    });

    it("still opens the file that its own settings name", async () => {
      const shown = await outcome("image", { locked: true, source: file }, "trigger");
      assert.deepEqual(shown, await outcome("image", {}, file));
    });
  });
});
