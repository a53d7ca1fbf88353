// Values in the drawing nodes.
const assert = require("node:assert/strict");
const os = require("node:os");
const helper = require("node-red-node-test-helper");
const { boardValue, refreshBoardValues } = require("../../build/src/system/board-values");
const { assertSamePicture, litCount } = require("../support/art");
const { startFlow } = require("../support/flow");
const { drawn } = require("./support");

const shows = (flow, ...payloads) =>
  assertSamePicture(flow.glass(), drawn(flow.display.settings.screen, ...payloads));

describe("a template of oled-text", () => {
  it("has formats, in the display's language", async () => {
    const flow = await startFlow([{ id: "text", template: "{{payload.w | si:'W'}} {{payload.x | upper}}" }], {
      locale: "de",
    });
    await flow.send("text", { w: 1234 });
    shows(flow, "1,23 kW --");
  });

  it("reads the context and the board, unless it came in a payload", async () => {
    const template = "{{flow.a}}.{{global.b}}.{{system.hostname}}";
    const flow = await startFlow([
      { id: "text", template },
      { id: "open", type: "oled-text", y: 50 },
    ]);
    helper.getNode("text").context().flow.set("a", 1);
    helper.getNode("text").context().global.set("b", 2);
    await flow.send("text", 0);
    await flow.send("open", { text: "", template });
    shows(flow, `1.2.${os.hostname()}`, { text: "..", y: 50 });
  });

  it("is refused at deploy for an unknown format, and so is an unknown zone or language", async () => {
    assert.match(
      String((await startFlow([{ id: "text", template: "{{payload | nice}}" }])).log),
      /no format "nice"/,
    );
    assert.match(
      String((await startFlow([], { timeZone: "Berlin" })).log),
      /timeZone must be a time zone such as/,
    );
    assert.match(
      String((await startFlow([], { locale: "German" })).log),
      /locale must be a language such as/,
    );
  });
});

describe("the property of oled-widget", () => {
  it("names its value, and the payload is then only data", async () => {
    const flow = await startFlow(
      [{ id: "widget", property: "payload.used | percent:payload.total | number:1" }],
      { locale: "de" },
    );
    await flow.send("widget", { used: 1, total: 3, value: 90, kind: "gauge" });
    shows(flow, { node: "widget", value: 33.3 });
  });

  it("empties it for a missing value", async () => {
    const flow = await startFlow([{ id: "widget", property: "payload.soc" }]);
    for (const payload of [{}, { soc: null }, { soc: "unavailable" }, { soc: "full" }]) {
      await flow.send("widget", { soc: 80 });
      await flow.send("widget", payload);
      shows(flow, { node: "widget", value: 0 });
    }
  });

  it("empties it, with an error, for an icon that does not exist", async () => {
    const flow = await startFlow([{ id: "widget", kind: "icon", property: "topic" }]);
    await flow.send("widget", 0, { topic: "home" });
    await assert.rejects(flow.send("widget", 0, { topic: "no-such" }), /no icon "no-such"/);
    assert.equal(litCount(flow.glass()), 0);
  });

  it("cannot be set by a payload", async () => {
    const flow = await startFlow([{ id: "widget" }]);
    await flow.send("widget", { value: 10, property: "system.memory.percent" });
    shows(flow, { node: "widget", value: 10 });
  });
});

describe("the board's values", () => {
  it("are what the system tells", async () => {
    await refreshBoardValues([
      "hostname",
      "ip",
      "uptime",
      "cpu",
      "load",
      "temperature",
      "memory",
      "disk",
      "other",
    ]);
    const addresses = Object.values(os.networkInterfaces())
      .flat()
      .filter(({ internal, family }) => !internal && family === "IPv4");
    assert.equal(boardValue("hostname"), os.hostname());
    assert.ok(addresses.length === 0 || addresses.some(({ address }) => address === boardValue("ip")));
    assert.ok(Math.abs(boardValue("uptime") - os.uptime()) < 60);
    assert.ok(boardValue("cpu") >= 0 && boardValue("cpu") <= 100 && boardValue("load") >= 0);
    assert.equal(boardValue("memory").total, os.totalmem());
    for (const { used, total, percent } of ["memory", "disk"].map(boardValue))
      assert.ok(used > 0 && used < total && percent <= 100);
    assert.equal(boardValue("other"), undefined);
  });
});
