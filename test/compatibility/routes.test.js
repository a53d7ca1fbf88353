// Each route must go on taking its request, and answering with at least what it did.
const assert = require("node:assert/strict");
const { registerRoutes } = require("../../build/src/node-red/routes");
const { eventually } = require("../support/eventually");
const { assertAsRecorded } = require("./pictures");
const { flows, calls } = require("./routes.json");
const { useNodeRedOnBoard } = require("./support");

/** The parts of an answer that the record has too. An array's first items count, and what comes after is new. */
function partLike(recorded, answer) {
  if (typeof recorded !== "object" || typeof answer !== "object" || answer === null) return answer;
  const parts = Object.entries(recorded).map(([key, part]) => [key, partLike(part, answer[key])]);
  return Array.isArray(recorded) ? parts.map(([, part]) => part) : Object.fromEntries(parts);
}

describe("the routes of earlier releases", () => {
  const running = useNodeRedOnBoard(flows);

  it("are all on record", () => {
    const paths = [];
    const note = (path) => paths.push(path);
    registerRoutes({ httpAdmin: { get: note, post: note }, auth: { needsPermission: () => undefined } });
    assert.deepEqual(
      paths.sort(),
      Object.keys(calls)
        .map((route) => `/oled/${route}`)
        .sort(),
    );
  });

  for (const [route, { body, answer: recorded }] of Object.entries(calls)) {
    it(`${route} answers as it did`, async () => {
      const post = {
        method: "POST",
        headers: { "Content-Type": "application/json" },
        body: JSON.stringify(body),
      };
      // The display may still be starting.
      await eventually(async () => {
        const answer = await (await fetch(`${running.red.url}/oled/${route}`, body && post)).json();
        assert.deepEqual(partLike(recorded, answer), recorded);
        const { picture } = answer;
        if (picture)
          assertAsRecorded(`route-${route}`, { ...picture, pixels: Buffer.from(picture.pixels, "base64") });
      });
    });
  }
});
