const assert = require("node:assert/strict");
const { assertSamePicture, litCount } = require("../support/art");
const { eventually } = require("../support/eventually");
const { startNodeRed } = require("../support/node-red");
const { assertText, example, fetchGlass, glassRoute, onTab, startBroker } = require("./support");

const { nodes, display, named } = example("MQTT");

/** The example on the test's broker, with a route that returns its glass. */
const flowsFor = (broker) =>
  onTab([
    ...nodes.map((node) => (node.type === "mqtt-broker" ? { ...node, port: broker.port } : node)),
    ...glassRoute(display, nodes[0].z),
  ]);

const glassOf = (board) => fetchGlass(board.url, display);

const shows = (board, parts) =>
  eventually(async () => {
    const glass = await glassOf(board);
    for (const [part, text] of Object.entries(parts)) assertText(glass, named(part), text);
  });

describe("the MQTT example on two boards", function () {
  this.timeout(60_000);
  const boards = {};
  let broker;

  async function startBoard(name) {
    boards[name] = await startNodeRed({ flows: flowsFor(broker), env: { ...process.env, OLED_BOARD: name } });
  }

  before(async () => {
    broker = await startBroker();
    await Promise.all(["kitchen", "garage"].map(startBoard));
  });

  after(async () => {
    await Promise.all(Object.values(boards).map((board) => board.stop()));
    await broker.stop();
  });

  afterEach(() => {
    for (const { log } of Object.values(boards)) assert.doesNotMatch(log, /\[error\]/);
  });

  it("shows each board its own topics and the common ones", async () => {
    await shows(boards.kitchen, { title: "kitchen", text: "Waiting" });
    await shows(boards.garage, { title: "garage", text: "Waiting" });
    await broker.publish("oled/kitchen/text", "21.5°C");
    await broker.publish("oled/garage/text", '{ "text": "7.0", "font": "/fonts/mine.ttf", "y": 0 }');
    await broker.publish("oled/all/notice", "Fire drill at noon");
    await shows(boards.kitchen, { text: "21.5°C", notice: "Fire drill at noon" });
    await shows(boards.garage, { text: "7.0", notice: "Fire drill at noon" });
  });

  it("gets its screen back after a restart, with its own topics before the common ones", async () => {
    await broker.publish("oled/all/title", "House");
    await shows(boards.kitchen, { title: "House" });
    await broker.publish("oled/kitchen/icon", "temperature");
    await broker.publish("oled/kitchen/title", "Kitchen");
    await shows(boards.kitchen, { title: "Kitchen" });
    const before = await glassOf(boards.kitchen);
    await boards.kitchen.stop();
    await startBoard("kitchen");
    await eventually(async () => assertSamePicture(await glassOf(boards.kitchen), before));
  });

  it("raises an alert on all boards, and puts one to sleep", async () => {
    await broker.publish("oled/all/alert", "Door open", false);
    for (const board of Object.values(boards)) await shows(board, { alert: "Door open" });
    await broker.publish("oled/garage/contrast", "40%");
    await broker.publish("oled/garage/sleep", "true");
    await eventually(async () => assert.equal(litCount(await glassOf(boards.garage)), 0));
    assert.ok(litCount(await glassOf(boards.kitchen)) > 0);
  });
});
