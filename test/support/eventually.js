const { setTimeout: sleep } = require("node:timers/promises");

/** Calls `check` until it no longer throws, and resolves with its result. After `ms`, its error stands. */
async function eventually(check, ms = 10_000) {
  const deadline = Date.now() + ms;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await sleep(10);
    }
  }
}

module.exports = { eventually, sleep };
