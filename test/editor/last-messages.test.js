const assert = require("node:assert/strict");
const { LastMessages, lastMessages } = require("../../build/src/node-red/last-messages");
const { preview } = require("../../build/src/node-red/routes/preview");
const { startFlow } = require("../support/flow");

function kept(...messages) {
  const last = new LastMessages();
  for (const msg of messages) last.keep(msg, 1);
  return last.messages;
}

describe("a drawing node's last message", () => {
  it("is a copy, without the connection of an HTTP request", () => {
    const msg = { payload: { list: [1], bytes: Buffer.from("a") }, topic: "t", req: {} };
    const [copy] = kept({ payload: 1 }, msg);
    msg.payload.list.push(2);
    msg.payload.bytes.fill(0);
    assert.deepEqual(
      [copy.payload.list, String(copy.payload.bytes), Object.keys(copy)],
      [[1], "a", ["payload", "topic"]],
    );
  });

  it("is not kept if its payload is large, circular or unreadable", () => {
    const circular = {};
    circular.self = circular;
    const unreadable = Object.defineProperty({}, "x", { enumerable: true, get: assert.fail });
    for (const payload of [
      Buffer.alloc(300_000),
      "x".repeat(300_000),
      Array(2000).fill(0),
      circular,
      unreadable,
    ])
      assert.deepEqual(kept({ payload: 1 }, { payload }), []);
    assert.deepEqual({ ...kept({ circular, payload: 1 })[0] }, { payload: 1 });
  });

  it("gives a chart's preview its curve, outlasts a redeploy, and goes with its node", async () => {
    const settings = { kind: "chart", boxX: 0, boxY: 0 };
    const flow = await startFlow([{ id: "curve", type: "oled-widget", ...settings }, { id: "text" }]);
    for (const value of [3, 9, 4, 7]) await flow.send("curve", value);
    const glass = Buffer.from(flow.glass().pixels).toString("base64");
    await flow.deploy({ curve: { name: "renamed" } });
    const node = { id: "curve", type: "oled-widget", settings, prefersLast: true };
    assert.equal((await preview({ display: { settings: {} }, node }, () => undefined)).picture.pixels, glass);
    await flow.deploy({ curve: null });
    assert.equal(lastMessages.has("curve"), false);
  });
});
