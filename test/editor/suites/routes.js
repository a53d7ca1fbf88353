const assert = require("node:assert/strict");
const { assertShows, litCount } = require("../../support/art");
const { eventually } = require("../../support/eventually");
const { deploy, display, injector, LETTER_T, oled } = require("../support");

const toPicture = (data) => ({ ...data, pixels: Buffer.from(data.pixels, "base64") });

describe("the editor's routes", () => {
  let red;
  const flow = [
    display("glass"),
    display("refused", { module: "nonesuch" }),
    injector("start", "T", "text-node"),
    oled("text", { boxX: 10, boxY: 0 }),
  ];
  before(async function () {
    this.timeout(60_000);
    red = await deploy(flow);
    await eventually(async () => assertShows(await glass(), LETTER_T, { x: 10, y: 1 }));
    await eventually(async () => assert.equal((await running()).report.state, "online"));
  });

  async function call(route, body) {
    const post = {
      method: "POST",
      headers: { "Content-Type": "application/json" },
      body: JSON.stringify(body),
    };
    const response = await fetch(`${red.url}/oled/${route}`, body && post);
    return { status: response.status, answer: await response.json() };
  }
  const displays = async (...watch) =>
    (await call(`displays?watch=${encodeURIComponent(JSON.stringify(watch))}`)).answer;
  const running = async (...watch) => (await displays(...watch)).find(({ id }) => id === "glass").running;
  const glass = async () => toPicture((await running()).picture);

  const node = (type, settings, payload, id = "new") => ({
    id,
    type: `oled-${type}`,
    settings,
    message: { payload },
  });
  async function preview(drawn, { id = "glass", settings = {}, others } = {}) {
    const { answer } = await call("preview", { display: { id, settings }, node: drawn, others });
    return { ...answer, picture: toPicture(answer.picture) };
  }

  it("say why a display's settings were refused", async () => {
    const refused = (await displays()).find(({ id }) => id === "refused");
    assert.equal(refused.running, undefined);
    assert.match(refused.status.cause.message, /nonesuch/);
  });

  /** The deployed text node, which has been sent a T, as the editor has it now. */
  const heard = (settings) => ({ ...node("text", settings, "made up", "text-node"), prefersLast: true });

  it("draw the backdrop from the edited flow and the last messages, and leave the display alone", async () => {
    const before = await running();
    const { picture } = await preview(node("text", { boxX: 36 }, "T"), { others: [heard({ boxX: 30 })] });
    assertShows(picture, LETTER_T.replace(/\S+/g, "$&.$&"), { x: 30, y: 1 });
    assert.equal(litCount((await preview(node("text", { boxX: 0 }, ""))).picture), 0);
    assert.deepEqual(await running(), before);
  });

  it("draw a node with its own last message, and quote that", async () => {
    const { picture, lastPayload } = await preview(heard({ boxX: 40, boxY: 20 }));
    assertShows(picture, LETTER_T, { x: 40, y: 21 });
    assert.equal(lastPayload, '"T"');
  });

  it("draw a screen's page * behind a node, out of reach of a clear on another page", async () => {
    const elements = [
      { text: "T", page: "*", font: "6x10" },
      { text: "#", x: 50, page: "other" },
    ];
    const { picture } = await preview(node("clear", { boxX: "" }), {
      others: [node("screen", { elements })],
    });
    assertShows(picture, LETTER_T, { y: 1 });
  });

  it("format values in the display's zone and language", async () => {
    const settings = { timeZone: "Asia/Tokyo", locale: "de" };
    const formatted = node("text", { template: "{{payload | time:'dddd H'}}" }, "2026-01-07T20:00:00Z");
    assert.deepEqual(await preview(formatted, { settings }), await preview(node("text", {}, "Donnerstag 5")));
  });

  it("draw the other nodes from their samples where the display is not deployed", async () => {
    const others = [node("text", { boxX: 3, boxY: 0 }, "T"), node("text", { font: "nonesuch" }, "T")];
    const settings = { module: "ssd1322-256x64", rotation: 90, bus: "spi" };
    const { picture, problem } = await preview(node("text", { boxX: "" }, ""), { id: "", settings, others });
    assert.deepEqual([picture.width, picture.height, problem], [64, 256, undefined]);
    assertShows(picture, LETTER_T, { x: 3, y: 1 });
  });

  it("give the box that a node has where its fields leave it open", async () => {
    const dot = "P1 4 2 1111 1111";
    const boxes = [
      [node("text", { boxX: 8, boxY: 4 }, "T"), [8, 4, 120, 60]],
      [node("widget", { boxX: -2, boxY: 4, kind: "battery" }, 50), [-2, 4, 19, 9]],
      [node("image", { boxX: "" }, dot), [62, 31, 4, 2]],
      [node("image", { boxY: 5, width: 20 }, dot), [54, 5, 20, 2]],
    ];
    for (const [drawn, [x, y, width, height]] of boxes)
      assert.deepEqual((await preview(drawn)).box, { x, y, width, height });
  });

  it("give the reason why a node draws nothing, with the rest of the page", async () => {
    const { picture, problem, box } = await preview(node("widget", { min: 5, max: 1 }, 3), {
      others: [heard({ boxX: 10 })],
    });
    assert.match(problem, /min/);
    assert.equal(box.width, 128);
    assertShows(picture, LETTER_T, { x: 10, y: 1 });
  });

  it("refuse a malformed request, and name what is wrong", async () => {
    const requests = [
      ["displays?watch=%7B", undefined, /watch must be JSON/],
      ["displays?watch=[null]", undefined, /watch\[0\] must be an object/],
      ["preview", [], /display must be an object/],
      ["preview", { display: { settings: {} }, node: node("sleep", {}) }, /type must be one of/],
      ["preview", { display: { settings: { rotation: 45 } } }, /rotation must be/],
      ["scan", { i2cBus: "../null" }, /i2cBus must be a whole number/],
      ["scan", { muxAddress: "0x50" }, /muxAddress must be 0x70 to 0x77/],
      ["test-card", { id: "gone" }, /settings must be an object/],
    ];
    for (const [route, body, message] of requests) {
      const { status, answer } = await call(route, body);
      assert.equal(status, 400, route);
      assert.match(answer.message, message);
    }
  });

  it("send pixels only when they may differ from those that the sidebar has", async () => {
    const { stamp } = await running();
    assert.equal((await running({ id: "glass", stamp })).picture, undefined);
    assert.equal(litCount(toPicture((await running({ id: "glass", stamp, page: "unused" })).picture)), 0);

    // After a deploy, the same number of bytes has drawn another picture.
    await deploy([flow[0], injector("start", "I", "text-node"), flow[3]]);
    await eventually(async () => assert.ok(litCount(await glass()) > 0));
    assert.ok((await running({ id: "glass", stamp })).picture);
  });
});
