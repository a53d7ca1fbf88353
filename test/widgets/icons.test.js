const assert = require("node:assert/strict");
const fs = require("node:fs");
const { ONE_BIT } = require("../../build/src/graphics/pixel-format");
const { Bitmap } = require("../../build/src/graphics/bitmap");
const { drawIcon, iconNames } = require("../../build/src/graphics/widgets/icons");
const { assertSamePicture, assertShows, litCount, toArt } = require("../support/art");
const { widget } = require("./support");

const icon = (config) => widget({ kind: "icon", ...config });

describe("icon", () => {
  it("has strokes of one pixel at half size, and is centred in a box between sizes", () => {
    const heart = `
      ...........
      ..##...##..
      .#..#.#..#.
      #....#....#
      #.........#
      #.........#
      .#.......#.
      ..#.....#..
      ...#...#...
      ....#.#....
      .....#.....`;
    assertShows(icon({ width: 12 })("heart"), heart);
    assertShows(icon({ width: 16 })("heart"), heart, { x: 2, y: 2 });
  });

  it("is 24 pixels by itself, and doubles exactly", () => {
    const [single, double] = [icon({})("wifi"), icon({ height: 48 })("wifi")];
    assert.deepEqual(single.box, { x: 0, y: 0, width: 24, height: 24 });
    const enlarged = toArt(single, single.box).flatMap((row) => new Array(2).fill(row.replace(/./g, "$&$&")));
    assert.deepEqual(toArt(double, double.box), enlarged);
  });

  it("draws every name, small too", () => {
    assert.ok(iconNames().length > 900);
    for (const name of iconNames()) {
      for (const size of [8, 12, 24]) {
        const bitmap = new Bitmap({ width: size, height: size, format: ONE_BIT });
        drawIcon(bitmap, name);
        assert.ok(litCount(bitmap) > 0, `${name} at ${size}`);
      }
    }
  });

  it("takes aliases, Buffers and any letter case", () => {
    assertSamePicture(icon({})("Temperature"), icon({})("thermometer"));
    assertSamePicture(icon({})(Buffer.from("Cloud Sun\n")), icon({})("cloud-sun"));
  });

  it("has a picture of its own for each of Home Assistant's weather states, at both sizes", () => {
    const states =
      `clear-night cloudy exceptional fog hail lightning lightning-rainy partlycloudy pouring rainy
      snowy snowy-rainy sunny windy windy-variant`.split(/\s+/);
    for (const width of [12, 24]) {
      const pictures = states.map((state) => toArt(icon({ width })(state), { width, height: width }).join());
      assert.equal(new Set(pictures).size, states.length);
    }
  });

  it("draws the added icons point for point as their text art has them", () => {
    const art = fs.readFileSync(require.resolve("../../scripts/drawn-icons.txt"), "utf8");
    for (const strip of art.trim().split("\n\n")) {
      const [names, ...rows] = strip.split("\n").map((line) => line.split(/ +/));
      names.forEach((name, column) => {
        const drawn = toArt(icon({ width: 12 })(name), { width: 12, height: 12 });
        assert.deepEqual(
          drawn,
          rows.map((row) => row[column]),
          name,
        );
      });
    }
  });

  it("keeps rain and snow as a drop and a flake", () => {
    assertSamePicture(icon({})("rain"), icon({})("drop-full"));
    assertSamePicture(icon({})("snow"), icon({})("snowflake"));
  });

  it("suggests near names for an unknown one", () => {
    assert.throws(() => icon({})("termometer"), {
      name: "InputError",
      message: /"termometer".* are thermometer,/,
    });
    assert.throws(() => icon({})("constructor"), /no icon/);
    assert.throws(() => icon({})(7), /the name of an icon/);
  });

  it("takes other payloads as a trigger for a fixed icon", () => {
    const fixed = icon({ icon: "sun" });
    for (const payload of [21.5, "moon", null, { text: "a", x: 9 }, { value: "21.5", x: 9 }]) {
      assertSamePicture(fixed(payload), icon({})("sun"));
    }
    assertSamePicture(fixed({ value: "moon", x: 9 }), icon({ x: 9 })("moon"));
    assertSamePicture(fixed({ value: true, icon: "moon" }), icon({})("moon"));
  });
});
