const assert = require("node:assert/strict");
const { once } = require("node:events");
const fs = require("node:fs");
const http = require("node:http");
const os = require("node:os");
const path = require("node:path");
const { assertShows, litCount } = require("../support/art");
const { png, svg } = require("./files");
const { assertRefused, GREY, paint, paintInCorner } = require("./paint");

const STEP = '<path d="M0 0h4v1h-3v1h-1z"/>';
const STEP_ART = "#### #...";

describe("oled-image: SVG", () => {
  it("draws black and currentColor lit", async () => {
    assertShows(await paintInCorner(svg(STEP)), STEP_ART);
    const mixed = `<g fill="currentColor">${STEP}</g><rect x="3" y="1" width="1" height="1" fill="#888"/>`;
    assertShows(await paintInCorner(svg(mixed), {}, GREY), "#### #..8");
  });

  it("keeps the colour that the SVG gives to currentColor", async () => {
    assertShows(
      await paintInCorner(svg(STEP, 'width="4" height="2" color="#aaa" fill="currentColor"'), {}, GREY),
      "aaaa a...",
    );
  });

  it("is drawn at the size at which it shows", async () => {
    const fine = svg('<rect x="0.25" width="0.25" height="0.5" fill="#fff"/>', 'viewBox="0 0 1 1"');
    assertShows(await paintInCorner(fine, { fit: "contain", width: 4, height: 4 }, GREY), ".#.. .#..");
    assertShows(await paintInCorner(fine, { fit: "stretch", width: 8, height: 2 }, GREY), "..##");
    const huge = svg(STEP, 'width="400000" height="200000" viewBox="0 0 4 2"');
    assertShows(await paintInCorner(huge, { width: 4, height: 2 }, GREY), STEP_ART);
  });

  it("takes what editors and templates put before it", async () => {
    const prolog = `\ufeff\n <?xml version="1.0"?>\n<!-- <svg> ${"é".repeat(3000)} -->\n<!DOCTYPE svg [<!ENTITY a "b">]>\n`;
    for (const payload of [
      prolog + svg(STEP),
      Buffer.from(prolog + svg(STEP)),
      `<svg viewBox="0 0 4 2">${STEP}</svg>`,
    ]) {
      assertShows(await paintInCorner(payload), STEP_ART);
    }
  });

  it("refuses one that is cut off", () => assertRefused(svg(STEP).slice(0, -3), /SVG image cannot be read/));

  describe("with links", () => {
    const WHITE = png("## ##");
    const image = (href) => svg(`<image width="4" height="4" href="${href}"/>`);
    let folder, server, requests;

    before(async () => {
      folder = fs.mkdtempSync(path.join(os.tmpdir(), "oled-svg-"));
      fs.writeFileSync(path.join(folder, "white.png"), WHITE);
      fs.writeFileSync(
        path.join(folder, "shape.svg"),
        svg('<rect id="a" width="4" height="4" fill="#fff"/>'),
      );
      fs.writeFileSync(path.join(folder, "style.css"), "rect { fill: #fff }");
      requests = 0;
      server = http
        .createServer((request, response) => response.end(WHITE))
        .on("connection", () => requests++);
      await once(server.listen(0, "127.0.0.1"), "listening");
    });

    after(() => {
      server.close();
      fs.rmSync(folder, { recursive: true });
    });

    it("shows a picture that it holds itself", async () => {
      assert.equal(litCount(await paint(image(`data:image/png;base64,${WHITE.toString("base64")}`))), 16);
    });

    it("loads no outside file, also when it is a file itself", async () => {
      const file = path.join(folder, "linking.svg");
      for (const base of [
        "",
        `${folder}/`,
        `file://${folder}/`,
        `http://127.0.0.1:${server.address().port}/`,
      ]) {
        const linking = [
          image(`${base}white.png`),
          svg(`<use href="${base}shape.svg#a"/>`),
          svg(`<style>@import url("${base}style.css");</style><rect width="4" height="4" fill="none"/>`),
          svg(
            `<include xmlns="http://www.w3.org/2001/XInclude" href="${base}shape.svg"><fallback/></include>`,
          ),
          `<!DOCTYPE svg [<!ENTITY shape SYSTEM "${base}shape.svg">]>${svg("&shape;")}`,
        ];
        for (const text of linking) {
          fs.writeFileSync(file, text);
          const lit = await paint(file).then(litCount, (error) => (error.name === "InputError" ? 0 : error));
          assert.equal(lit, 0, text);
        }
      }
      assert.equal(requests, 0);
    });

    it("refuses a URL and points to the http request node", async () => {
      await assertRefused(`http://127.0.0.1:${server.address().port}/white.png`, /http request node/);
      assert.equal(requests, 0);
    });
  });
});
