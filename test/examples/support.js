const assert = require("node:assert/strict");
const { once } = require("node:events");
const fs = require("node:fs");
const net = require("node:net");
const path = require("node:path");
const oledNodes = require("../../build/src/node-red/main").registerNodes;
const { ONE_BIT } = require("../../build/src/graphics/pixel-format");
const { createTextPainter } = require("../../build/src/screen/painters/text");
const { paintSprites } = require("../support/sprites");
const { toArt, fromPng } = require("../support/art");
const { PACKAGE } = require("../support/node-red");

/** Those that the examples use. */
const CORE_NODES = [
  "common/20-inject",
  "common/90-comment",
  "function/10-switch",
  "function/15-change",
  "function/89-trigger",
  "sequence/17-split",
].map((name) => require(`@node-red/nodes/core/${name}.js`));

const FOLDER = path.join(PACKAGE, "examples");

/** Each as `{ title, bytes, nodes, display, named(name) }`, in the order of the Import menu. */
const EXAMPLES = fs
  .readdirSync(FOLDER)
  .sort()
  .map((file) => {
    const content = fs.readFileSync(path.join(FOLDER, file));
    const nodes = JSON.parse(content);
    return {
      title: path.basename(file, ".json"),
      bytes: content.length,
      nodes,
      display: nodes.find((node) => node.type === "oled-display"),
      named: (name) => nodes.find((node) => node.z && node.name === name),
    };
  });

const example = (words) => EXAMPLES.find(({ title }) => title.includes(words));

/** The nodes with the tab that they need. */
const onTab = (nodes) => [{ id: nodes[0].z, type: "tab" }, ...nodes];

/** Nodes that let `fetchGlass` see a display of another process. */
function glassRoute({ id }, tab) {
  const place = { z: tab, x: 300, y: 700 };
  return [
    { id: `${id}-request`, type: "http in", method: "get", url: `/glass/${id}`, wires: [[`${id}-snapshot`]] },
    { id: `${id}-snapshot`, type: "oled-control", display: id, action: "snapshot", wires: [[`${id}-reply`]] },
    { id: `${id}-reply`, type: "http response", wires: [] },
  ].map((node) => ({ ...node, ...place }));
}

async function fetchGlass(url, { id }) {
  const response = await fetch(`${url}/glass/${id}`);
  return fromPng(await response.arrayBuffer());
}

/** Asserts that the box of a text node on one-bit glass holds just this text. */
function assertText(glass, node, text) {
  const screen = { width: glass.width, height: glass.height, format: ONE_BIT };
  const given = { x: node.boxX, y: node.boxY, width: node.width, height: node.height };
  const expected = paintSprites(
    createTextPainter({ ...node, ...given, template: "" }, screen)({ payload: text }).drawing.sprites,
    screen,
  );
  const box = Object.fromEntries(
    Object.entries(given).flatMap(([side, value]) => (value === "" ? [] : [[side, Number(value)]])),
  );
  assert.equal(toArt(glass, box).join("\n"), toArt(expected, box).join("\n"), `"${text}" does not show`);
}

/** An MQTT broker on a free loopback port. No test may reach the address that the example names. */
async function startBroker() {
  const { Aedes } = await import("aedes");
  const aedes = await Aedes.createBroker();
  const server = net.createServer(aedes.handle).listen(0, "127.0.0.1");
  await once(server, "listening");
  return {
    port: server.address().port,
    publish: (topic, payload, retain = true) =>
      new Promise((resolve) => aedes.publish({ topic, payload, retain, qos: 1 }, resolve)),
    async stop() {
      await new Promise((resolve) => aedes.close(resolve));
      await once(server.close(), "close");
    },
  };
}

module.exports = {
  CORE_NODES,
  oledNodes,
  EXAMPLES,
  example,
  onTab,
  glassRoute,
  fetchGlass,
  assertText,
  startBroker,
};
