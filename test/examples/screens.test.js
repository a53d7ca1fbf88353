const assert = require("node:assert/strict");
const { refreshBoardValues } = require("../../build/src/system/board-values");
const { startScreen } = require("../screen/support");
const { useFakeClock } = require("../support/clock");
const { toArt } = require("../support/art");
const { example } = require("./support");

const TITLES = [
  "Board statistics",
  "Departure",
  "15 Music",
  "3D printer",
  "Weather",
  "Battery monitor",
  "Rooms",
  "20 Log",
];

const withEveryValue = (data, word) =>
  typeof data === "object"
    ? Object.assign(
        Array.isArray(data) ? [] : {},
        Object.fromEntries(Object.entries(data).map(([key, part]) => [key, withEveryValue(part, word)])),
      )
    : word;

describe("the examples of one screen", () => {
  // The first reading waits on a timer, which a fake clock would leave hanging for all later tests.
  before(() => refreshBoardValues(["cpu"]));
  const pass = useFakeClock({ date: Date.UTC(2026, 2, 2, 8) });

  for (const { title, nodes, display } of TITLES.map(example)) {
    it(`${title} needs no code, and copes with any data`, async () => {
      const injects = nodes.filter(({ type }) => type === "inject");
      const others = nodes.filter(({ type }) => !/^(inject|comment|oled-display|oled-page)$/.test(type));
      assert.deepEqual(
        others.map(({ type }) => type),
        ["oled-screen"],
      );
      assert.ok(injects.every(({ payloadType }) => payloadType !== "jsonata"));

      const { elements, font, page } = others[0];
      const screen = await startScreen(
        elements,
        { font, page },
        { pass, display: { module: display.module }, nodes: [{ id: "page" }] },
      );
      await screen.flow.send("page", page);
      const after = async (change) => {
        for (const { topic, payload, payloadType } of injects)
          await screen.send(change(payloadType === "json" ? JSON.parse(payload) : payload), { topic });
        assert.ok(screen.lit() > 100);
        return toArt(screen.flow.glass());
      };
      assert.ok(screen.lit() > 100);
      const full = await after((payload) => payload);
      for (const change of injects.length
        ? [null, "unavailable"].flatMap((word) => [(payload) => withEveryValue(payload, word), () => word])
        : [])
        assert.notDeepEqual(await after(change), full);
      assert.deepEqual([screen.flow.log, screen.flow.errors], [[], []]);
    });
  }
});
