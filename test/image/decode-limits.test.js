const assert = require("node:assert/strict");
const { setImmediate: nextTurn } = require("node:timers/promises");
const FakeTimers = require("@sinonjs/fake-timers");
const sharp = require("sharp");
const { assertShows } = require("../support/art");
const { FLAG, sharpOf, svg } = require("./files");
const { inputError, paintInCorner } = require("./paint");

describe("oled-image: decodes that take long", () => {
  const { metadata } = sharp.prototype;
  const DOT = svg('<rect width="1" height="1"/>');
  let gif, stalled;

  before(async () => (gif = await sharpOf(FLAG).gif().toBuffer()));

  /** Makes the next decodes hang until `resume`. */
  function stall(count) {
    stalled = [];
    sharp.prototype.metadata = async function () {
      if (stalled.length < count) await new Promise((resolve) => stalled.push(resolve));
      return metadata.call(this);
    };
  }

  function resume() {
    sharp.prototype.metadata = metadata;
    for (const resolve of stalled) resolve();
  }

  afterEach(resume);

  it("runs two at once, and the others after them", async () => {
    stall(5);
    const pages = Array.from({ length: 5 }, () => paintInCorner(gif));
    for (let turn = 0; turn < 20; turn++) await nextTurn();
    assert.equal(stalled.length, 2);
    resume();
    for (const page of await Promise.all(pages)) assertShows(page, FLAG);
  });

  it("gives up on SVGs that hang, and decodes other pictures meanwhile", async () => {
    const clock = FakeTimers.install({ toFake: ["setTimeout", "clearTimeout"] });
    try {
      stall(1);
      const refusals = [DOT, DOT].map((text) =>
        assert.rejects(paintInCorner(text), inputError(/20 seconds/)),
      );
      while (stalled.length === 0) await nextTurn();
      assertShows(await paintInCorner(gif), FLAG);
      clock.tick(20_000);
      await Promise.all(refusals);
    } finally {
      clock.uninstall();
    }
    resume();
    assertShows(await paintInCorner(DOT), "#");
  });
});
