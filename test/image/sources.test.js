const assert = require("node:assert/strict");
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { pathToFileURL } = require("node:url");
const { createImagePainter } = require("../../build/src/screen/painters/image");
const { assertShows } = require("../support/art");
const { enlarged, FLAG, png, pnm, rawOf, sharpOf, svg, xbm } = require("./files");
const { assertRefused, drawingOf, inputError, MONO, paintInCorner, shown } = require("./paint");

describe("oled-image: sources", () => {
  let folder;
  before(() => (folder = fs.mkdtempSync(path.join(os.tmpdir(), "oled-image-"))));
  after(() => fs.rmSync(folder, { recursive: true }));

  function saved(name, content) {
    fs.writeFileSync(path.join(folder, name), content);
    return path.join(folder, name);
  }

  it("takes a file in every form, whatever its name says", async () => {
    const file = png(FLAG);
    const base64 = file.toString("base64");
    const forms = [
      JSON.parse(JSON.stringify(file)),
      new Uint8Array(file),
      base64,
      file.toString("base64url"),
      base64.replace(/.{20}/g, "$&\r\n"),
      `data:image/jpeg;base64,${base64}`,
      `data:;base64,${encodeURIComponent(base64)}`,
      `${saved("flag.jpg", file)}\n`,
      saved("flag", file),
      pathToFileURL(saved("a flag.png", file)).href,
      xbm(FLAG).toString(),
      pnm(FLAG, 1).toString(),
    ];
    for (const form of forms) assertShows(await paintInCorner(form), FLAG);
  });

  it("does not take the base64 of a JPEG for a path", async () => {
    const base64 = (await sharpOf(enlarged(FLAG, 8)).jpeg().toBuffer()).toString("base64");
    assert.match(base64, /^\/9j\//);
    assertShows(await paintInCorner(base64), enlarged(FLAG, 8));
  });

  it("takes an SVG in a data URL, escaped or not", async () => {
    const text = svg('<rect width="50%" height="1" fill="#fff"/>');
    for (const data of [text, encodeURIComponent(text)]) {
      assertShows(await paintInCorner(`data:image/svg+xml;utf8,${data}`), "####");
    }
  });

  it("holds a copy of a small Buffer while it waits", async () => {
    const file = png(FLAG);
    const drawing = drawingOf(file, { x: 0, y: 0 });
    file.fill(0);
    assert.equal(drawing.bytes, file.length);
    assertShows(shown(await drawing.load()), FLAG);
  });

  it("refuses at once what is no picture", () => {
    const circular = {};
    circular.self = circular;
    for (const payload of [
      undefined,
      null,
      NaN,
      7,
      true,
      "",
      "<html>",
      "two\nlines",
      circular,
      { image: 1 },
    ]) {
      assert.throws(() => drawingOf(payload), inputError(/image must be a Buffer, a file path, .*, not /));
    }
    assert.throws(() => drawingOf(Buffer.from("hello")), inputError(/must be PNG, .*a Buffer of 5 bytes/));
    assert.throws(() => drawingOf("data:image/png;base64,*"), inputError(/a data URL such as/));
    assert.throws(() => drawingOf({ image: png(FLAG), fit: "zoom" }), inputError(/fit must be one of/));
  });

  it("says what is wrong with a path", async () => {
    const huge = saved("huge.png", "");
    fs.truncateSync(huge, 2 ** 25 + 1);
    await assertRefused(huge, /huge.png" has 33554433 bytes; the limit is 32 MB/);
    await assertRefused(path.join(folder, "missing.png"), /missing.png" does not exist/);
    await assertRefused(folder, /is a folder/);
    await assertRefused(saved("notes.png", "hello"), /notes.png" is none of these/);
  });

  it("does not wait on a pipe or a device", async function () {
    if (process.platform === "win32") this.skip();
    const pipe = path.join(folder, "pipe");
    execFileSync("mkfifo", [pipe]);
    for (const file of [pipe, os.devNull]) await assertRefused(file, /is a device, pipe or socket/);
  });

  describe("a fixed source", () => {
    function nodeWith(source) {
      const painter = createImagePainter({ source, x: 0, y: 0 }, MONO);
      return (payload) => painter({ payload }).drawing;
    }

    it("is decoded once, and any payload without `image` is a trigger", async () => {
      const send = nodeWith(saved("fixed.png", png(FLAG)));
      const [first, queued] = [send(1), send(2)];
      const picture = await first.load();
      assert.equal(await queued.load(), picture);
      assertShows(shown(picture), FLAG);
      for (const payload of ["other.png", null, rawOf("#"), { text: "a", x: 9, clear: true }]) {
        assert.equal(send(payload), picture);
      }
    });

    it("gives way to a payload's picture, and to its fields where `image` is empty", async () => {
      const send = nodeWith(png(FLAG).toString("base64"));
      assertShows(shown(send({ image: rawOf("##"), source: { sensor: 1 } })), "##");
      assertShows(shown(await send({ image: "", x: 9 }).load()), FLAG, { x: 9 });
      assertShows(shown(await send(true).load()), FLAG);
    });

    it("follows its file as it appears, changes and goes", async () => {
      const file = path.join(folder, "late.png");
      const send = nodeWith(file);
      await assert.rejects(send().load(), inputError(/does not exist/));
      for (const art of ["##", FLAG]) {
        fs.writeFileSync(file, png(art));
        assertShows(shown(await send().load()), art);
      }
      fs.rmSync(file);
      await assert.rejects(send().load(), inputError(/does not exist/));
    });

    it("is checked when the node is made", () => {
      assert.throws(() => nodeWith("<p>"), inputError(/source must be/));
    });
  });

  describe("payloads of node-red-contrib-oled", () => {
    it("draws { image, x, y, clear }", async () => {
      const payload = Object.freeze({
        image: saved("old.png", png(FLAG)),
        x: 4,
        y: 2,
        clear: true,
        reset: false,
        animated: false,
      });
      const picture = await drawingOf(payload).load();
      assertShows(shown(picture), FLAG, { x: 4, y: 2 });
      assert.equal(picture.clearsPage, true);
      assert.ok(!(await drawingOf({ ...payload, clear: false }).load()).clearsPage);
    });

    it("clears the page on reset", () => {
      const box = { x: 0, y: 0, width: 128, height: 64 };
      assert.deepEqual(drawingOf({ image: "gone.png", reset: true }), { kind: "clearing", box });
    });

    it("bounces an animated picture between the edges", () => {
      const { motion } = drawingOf({ image: rawOf(FLAG), animated: true });
      assertShows(shown(motion.frame(59)), FLAG, { x: 59, y: 59 });
      assertShows(shown(motion.frame(120)), FLAG, { x: 114, y: 2 });
    });
  });
});
