const assert = require("node:assert/strict");
const { useFakeClock } = require("../support/clock");
const { startFlow } = require("../support/flow");

describe("a node's status", () => {
  const pass = useFakeClock();
  const BAD = { text: "a", align: "sideways" };

  async function statusAfter(...payloads) {
    const flow = await startFlow([{ id: "text" }]);
    await pass(1);
    await Promise.allSettled(payloads.map((payload) => flow.send("text", payload)));
    await pass(1);
    const { fill, text } = flow.statuses.at(-1);
    return `${fill}: ${text}`;
  }

  it("names a bad message in yellow, also if an earlier good one ends later", async () => {
    assert.match(await statusAfter(BAD), /^yellow: align must be .* not "sideways"/);
    assert.match(await statusAfter("good", BAD), /^yellow: align must be/);
  });

  it("is the display's again after the next good message", async () => {
    assert.equal(await statusAfter(BAD, "good"), "green: virtual");
  });
});
