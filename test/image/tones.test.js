const assert = require("node:assert/strict");
const { assertSamePicture, assertShows, litCount, toArt } = require("../support/art");
const { FLAG, png, rawOf, sharpOf, svg } = require("./files");
const { GREY, MONO, paint, paintInCorner } = require("./paint");

function shaded(tone, width = 128, height = 64) {
  return {
    width,
    height,
    data: new Uint8Array(width * height).map((_, i) => tone(i % width, Math.floor(i / width))),
  };
}

const PHOTO = shaded((x, y) => 128 + 120 * Math.sin(x / 15) * Math.cos(y / 11));

function meanOf(pixels, width, left, top) {
  let sum = 0;
  for (let i = 0; i < 256; i++) sum += pixels[(top + (i >> 4)) * width + left + (i & 15)];
  return sum / 256;
}

describe("oled-image: tones", () => {
  for (const screen of [MONO, GREY]) {
    for (const dither of ["auto", "ordered", "diffuse"]) {
      it(`keeps the shading of a photograph on ${screen.format.name} with dither ${dither}`, async () => {
        const { pixels } = await paintInCorner(PHOTO, { dither }, screen);
        const step = 255 / (screen.format.channels[0].levels - 1);
        assert.ok(pixels.every((value) => value % step === 0));
        for (let block = 0; block < 32; block++) {
          const corner = [(block % 8) * 16, (block >> 3) * 16];
          const error = meanOf(pixels, screen.width, ...corner) - meanOf(PHOTO.data, 128, ...corner);
          assert.ok(Math.abs(error) < step / 10, `block ${block} is off by ${error}`);
        }
      });
    }
  }

  it("gives an even area an even pattern on one bit, and one grey on grey glass", async () => {
    const area = shaded(() => 128, 4, 2);
    assertShows(await paintInCorner(area), ".#.# #.#.");
    assertShows(await paintInCorner(area, {}, GREY), "8888 8888");
  });

  it("keeps line art with soft edges crisp", async () => {
    const ring = svg(
      '<circle cx="30" cy="30" r="22" fill="none" stroke="#fff" stroke-width="5"/>',
      'width="60" height="60"',
    );
    assertSamePicture(await paint(ring), await paint(ring, { dither: "none" }));
  });

  it("keeps lines that are scaled to less than a pixel", async () => {
    const drawing = shaded((x, y) => (x < 6 || y === 7 ? 255 : 0), 24, 15);
    assertShows(
      await paintInCorner(drawing, { width: 8, height: 5 }),
      "##...... ##...... ######## ##...... ##......",
    );
  });

  it("shows line art in dim or pale tones", async () => {
    assertShows(await paintInCorner(rawOf(FLAG, (grey) => [grey, 0, 0])), FLAG);
    assertShows(await paintInCorner(rawOf(FLAG, (grey) => (grey ? 240 : 150))), FLAG);
  });

  it("lights pixels from the threshold on", async () => {
    const ramp = { width: 6, height: 1, data: [0, 59, 60, 127, 128, 255] };
    assertShows(await paintInCorner(ramp, { dither: "none" }), "....##");
    assertShows(await paintInCorner(ramp, { threshold: 60 }), "..####");
    assertShows(await paintInCorner(ramp, { threshold: 0 }), ".#####");
    assertShows(await paintInCorner(ramp, { threshold: 255 }), ".....#");
  });

  it("dithers brighter with a lower threshold", async () => {
    const lit = async (threshold) => litCount(await paint(PHOTO, { dither: "diffuse", threshold }));
    assert.ok((await lit(60)) > (await lit(128)) * 1.2);
  });

  it("inverts the picture and nothing around it", async () => {
    assertShows(await paintInCorner(rawOf(".3 c#"), { invert: true }, GREY), "#c 3.");
  });

  it("lights an icon that is dark on transparency", async () => {
    const icon = (ink) => png(FLAG, { type: 6, samples: (grey) => [ink, ink, ink, grey] });
    const gif = await require("sharp")(icon(0)).gif().toBuffer();
    for (const payload of [icon(0), icon(0x33), gif, rawOf(FLAG, (grey) => [0, 0, 0, grey])]) {
      assertShows(await paintInCorner(payload), FLAG);
      assertShows(await paintInCorner(payload, {}, GREY), FLAG);
    }
  });

  describe("dark ink beside a colour, on transparency", () => {
    const inks = { ".": [0, 0, 0, 0], k: [22, 22, 22, 255], n: [0, 0, 110, 255], o: [42, 183, 240, 255] };
    async function assertDrawn(art, expected) {
      const rows = art.split(" ");
      const data = Buffer.from([...rows.join("")].flatMap((ink) => inks[ink]));
      const raw = { width: rows[0].length, height: rows.length, channels: 4 };
      assertShows(await paintInCorner(await require("sharp")(data, { raw }).png().toBuffer()), expected);
    }

    it("is lit where it stands by itself", () =>
      assertDrawn("oo.k.k.n oo.kkk.n oo.k.k.n", "##.#.#.# ##.###.# ##.#.#.#"));

    it("is lit where it only touches the colour", () =>
      assertDrawn("...... ookkkk oo...k", "...... ###### ##...#"));

    it("stays dark on the colour and round it", () =>
      assertDrawn(
        "....... .kkkkk. .koook. .kokok. .koook. .kkkkk. .......",
        "..... ..... ..### ..#.# ..###",
      ));

    it("stays dark as the colour's background", () =>
      assertDrawn("....... .kkkkk. .kkokk. .kkkkk. .......", ".... .... ...#"));

    it("is lit in an SVG, on grey glass too", async () => {
      const logo = svg('<path d="M0 0h2v2H0z" fill="#fff"/><path d="M4 0h1v2H4z" fill="#161616"/>');
      assertShows(await paintInCorner(logo, {}, GREY), "##..# ##..#");
    });
  });

  it("leaves black dark in other pictures", async () => {
    const outlined = { width: 3, height: 1, data: [0, 0, 0, 255, 255, 255, 255, 255, 255, 255, 255, 0] };
    assertShows(await paintInCorner(outlined), ".#.");
    assert.equal(litCount(await paint(await sharpOf(".. ..").ensureAlpha().png().toBuffer())), 0);
    const dim = rawOf(".#", (alpha) => [51, 51, 51, alpha]);
    assert.equal(toArt(await paintInCorner(dim, {}, GREY), { width: 2, height: 1 })[0], ".3");
  });
});
