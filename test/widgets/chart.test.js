const assert = require("node:assert/strict");
const { History } = require("../../build/src/graphics/widgets/history");
const { formatEnds } = require("../../build/src/graphics/widgets/scale");
const { assertSamePicture, assertShows, litCount, toArt } = require("../support/art");
const { GREY, widget } = require("./support");

const chart = (config, screen) => widget({ kind: "chart", width: 5, height: 3, ...config }, screen);
const feed = (show, values) => values.map((value) => show(value)).at(-1);

describe("chart", () => {
  it("comes in from the right, and drops what leaves at the left from its scale", () => {
    const show = chart();
    assertShows(show(900), "..... ....# .....");
    assertShows(feed(show, [1, 2, 3, 2, 1]), "..#.. .#.#. #...#");
  });

  it("keeps to min and max where they are set", () => {
    assertShows(chart({ min: 0, max: 4 })([0, 2, 9, 9, 9]), "..### .#... #....");
    assertShows(chart({ min: 0 })([7, 7]), "##### ..... .....");
    assertShows(chart({ min: 0 })([0, -3]), "..... ..... #####");
    assertShows(chart({ max: 5 })([6, 7]), "##### ..... .....");
  });

  it("stretches an array across its width, and then moves it along", () => {
    const show = chart();
    feed(show, [50, 60]);
    assertShows(show([0, 2, 0]), "..#.. .#.#. #...#");
    assertShows(show("2"), "#...# .#.#. ..#..");
    assertShows(show([]), ".");
    assertSamePicture(show(Float32Array.of(0, 2, 0)), show([0, "2", 0]));
  });

  it("leaves a gap for a missing value, and scales itself to the others", () => {
    assertShows(chart()([1, 2, null, 3, 3]), "...## .#... #....");
    assertShows(feed(chart(), [1, 2, null, "unavailable", 3]), "....# .#... #....");
    assert.equal(litCount(chart({ showScale: true })([null, NaN])), 0);
  });

  it("shows every value in a column that several share between gaps, whatever their order", () => {
    const show = chart({ width: 2, height: 4, min: 0, max: 3 }, GREY);
    const [rising, falling] = [
      [1, null, 3],
      [3, null, 1],
    ].map((values) => show([...values, ...new Array(9).fill(null)]));
    assertSamePicture(rising, falling);
    assert.equal(rising.pixels.filter((grey) => grey === 255).length, 2);
  });

  it("gives the two ends of its scale different labels", () => {
    for (const [min, max, decimals, labels] of [
      [21.51, 21.54, undefined, "21.54 21.51"],
      [1013.2, 1013.4, 0, "1013.4 1013.2"],
      [21, 21, undefined, "22 20"],
      [1.2e12, 1.21e12, undefined, "1.21e12 1.20e12"],
      [0, 1e-12, undefined, "1.0e-12 0.0e0"],
      [0, 100, undefined, "100 0"],
    ])
      assert.equal(formatEnds({ min, max }, decimals).join(" "), labels);
  });

  it("shows as many values as samples says", () => {
    assertShows(feed(chart({ samples: 3 }), [9, 9, 0, 2, 0]), "..#.. .#.#. #...#");
  });

  it("loses no peak of an array that is longer than it is wide", async () => {
    const values = new Array(200_001).fill(0);
    values[100_007] = 1;
    assertShows(await chart()(values), "..#.. ..#.. #####");
  });

  it("draws a curve without gaps", () => {
    for (const count of [2, 7, 40, 128, 300]) {
      const values = Array.from({ length: count }, (_, i) => Math.sin(i * i));
      const rows = toArt(widget({ kind: "chart" })(values));
      const columns = [...rows[0]].map((_, x) => rows.map((row) => row[x]).join(""));
      columns.slice(1).forEach((column, x) => {
        assert.match(column, /^\.*#+\.*$/);
        assert.ok(column.indexOf("#") <= columns[x].lastIndexOf("#") + 1);
        assert.ok(column.lastIndexOf("#") >= columns[x].indexOf("#") - 1);
      });
    }
  });

  it("shades the area below the curve on grey glass", () => {
    assertShows(chart({}, GREY)([0, 2, 0]), "..#.. .#3#. #333#");
  });

  it("writes its scale and the newest value on request", () => {
    const show = (config, values) => widget({ kind: "chart", ...config })(values);
    assertSamePicture(show({}, [1, 2]), show({}, [3, 4]));
    for (const config of [{ showScale: true }, { showValue: true }]) {
      assert.notDeepEqual(toArt(show(config, [1, 2])), toArt(show(config, [3, 4])));
    }
  });

  it("has a history for each page and position", () => {
    const show = chart();
    feed(show, [1, 2, 3]);
    assert.equal(litCount(show({ value: 5, x: 9 })), 1);
    assert.equal(litCount(show({ value: 5, page: "other" })), 1);
    assertShows(show(2), "...#. ..#.# .#...");
  });

  it("keeps its history through bad messages", () => {
    const show = chart();
    feed(show, [1, 2, 3, 2]);
    for (const bad of [
      [1, "x"],
      new Array(2 ** 31),
      { value: 9, min: 2, max: 1 },
      { value: 9, color: "x" },
    ]) {
      assert.throws(() => show(bad), { name: "InputError" });
    }
    assertShows(show(1), "..#.. .#.#. #...#");
  });

  it("remembers a bounded number of values and places", () => {
    const history = new History(3);
    history.record("first", [1, 2, 3, 4, 5]);
    assert.deepEqual(history.record("first", 6), { values: [3, 4, 5, 6], span: 3 });
    for (let place = 0; place < 64; place++) history.record(String(place), place);
    assert.deepEqual(history.record("0", 7).values, [0, 7]);
    assert.deepEqual(history.record("first", 7).values, [7]);
  });
});
