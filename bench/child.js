// The measured process: a real Node-RED with the package, on the simulated board.
const { setTimeout: sleep } = require("node:timers/promises");
const { noise, toPayload } = require("../test/support/art");
const red = require("../test/support/embedded");
const { serve } = require("../test/support/ipc");
const { nowUs } = require("../test/support/wire-log");
const { measured, runAhead } = require("./measured");

async function send(id, payload, properties) {
  const error = await red.send(id, payload, properties);
  if (error) throw error;
}

const paced = (id, payloads, count) => measured(count, (n) => send(id, payloads[n % payloads.length]));
/** Counts are multiples of three, so that no frame follows itself. */
const framesOf = (size) => [1, 2, 3].map((seed) => toPayload(noise(size, seed)));

serve({
  async start(userDir, nodes) {
    const startedAt = performance.now();
    await red.start(userDir, nodes);
    return performance.now() - startedAt;
  },
  deploy: red.deploy,
  memory: red.memory,
  send,
  paced,

  frames(size, count, place) {
    const payloads = framesOf(size).map((image) => ({ image, ...place }));
    return paced("image", payloads, count);
  },

  /** Seven frames in turn, so that skipping a few never leads to the same one again. */
  framesAhead(size, intervalMs, ms) {
    const payloads = [1, 2, 3, 4, 5, 6, 7].map((seed) => toPayload(noise(size, seed)));
    return runAhead(intervalMs, ms, (n) => send("image", payloads[n % payloads.length]));
  },

  /** One reading changes in each message. */
  readings: (id, count) => measured(count, (n) => send(id, 10 + (n % 89), { topic: "7" })),

  /** The moments at which single messages were sent to an idle display. */
  async singles(count) {
    const moments = [];
    for (let n = 0; n < count; n++) {
      await sleep(40);
      moments.push(nowUs());
      await send("text", n);
    }
    return moments;
  },

  async burst(count) {
    const startedAt = performance.now();
    await Promise.all(Array.from({ length: count }, (_, n) => send("text", count - n)));
    return performance.now() - startedAt;
  },

  /** The frames that each display gets out while all of them draw as fast as they can. */
  compete(ids, size, ms) {
    const payloads = framesOf(size);
    const end = performance.now() + ms;
    return Promise.all(
      ids.map(async (id) => {
        let frames = 0;
        while (performance.now() < end) await send(id, payloads[frames++ % payloads.length]);
        return frames;
      }),
    );
  },
});
