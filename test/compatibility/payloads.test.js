// Every payload that the manual or the help has ever shown must go on doing the same.
const assert = require("node:assert/strict");
const { createHash } = require("node:crypto");
const fs = require("node:fs");
const { documentedPayloads } = require("../support/manual");
const { runPayload } = require("../support/payloads");
const recorded = require("./payloads.json");
const { assertAsRecorded, isRecording } = require("./pictures");

function nameOf({ type, settings, payload }) {
  return `${type}-${createHash("sha256")
    .update(JSON.stringify([settings, payload]))
    .digest("hex")
    .slice(0, 8)}`;
}

describe("documented payloads", () => {
  it("are all on record", async () => {
    const examples = documentedPayloads().filter(({ type }) => type !== "oled-display");
    for (const { type, settings, payload } of isRecording ? examples : []) {
      const example = { type, settings, payload };
      if (nameOf(example) in recorded) continue;
      const { glass, contrast, page } = await runPayload(example);
      assertAsRecorded(nameOf(example), glass);
      recorded[nameOf(example)] = { ...example, contrast, page };
      fs.writeFileSync(require.resolve("./payloads.json"), JSON.stringify(recorded));
    }
    assert.deepEqual(
      examples.filter((example) => !(nameOf(example) in recorded)),
      [],
      "run this test with RECORD=1",
    );
  });

  for (const [name, example] of Object.entries(recorded)) {
    it(`${name} does what it did`, async () => {
      const { glass, contrast, page } = await runPayload(example);
      assertAsRecorded(name, glass);
      assert.deepEqual([contrast, page], [example.contrast, example.page]);
    });
  }
});
