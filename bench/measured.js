const { monitorEventLoopDelay } = require("node:perf_hooks");
const { setImmediate: nextTurn, setTimeout: sleep } = require("node:timers/promises");
const { nowUs } = require("../test/support/wire-log");

/** Takes each step when the one before is done, and a turn later, as a Complete node would. */
async function inTurn(count, step) {
  for (let n = 0; n < count; n++) {
    await step(n);
    await nextTurn();
  }
}

/** Watching the event loop wakes it every millisecond, so that is a run of its own, which also warms the code up. */
async function measured(count, step) {
  const delay = monitorEventLoopDelay({ resolution: 1 });
  delay.enable();
  await inTurn(count, step);
  delay.disable();

  const sinceUs = nowUs();
  const cpu = process.cpuUsage();
  await inTurn(count, step);
  const { user, system } = process.cpuUsage(cpu);
  return {
    sinceUs,
    ms: (nowUs() - sinceUs) / 1000,
    cpuMs: (user + system) / 1000 / count,
    delayMs: delay.percentile(99) / 1e6,
  };
}

/** Calls `step` at a fixed interval, however far behind the display is, as a camera would. */
async function runAhead(intervalMs, ms, step) {
  let n = 0;
  const timer = setInterval(() => step(n++), intervalMs);
  // The first half warms the code up.
  await sleep(ms);
  const sinceUs = nowUs();
  await sleep(ms);
  clearInterval(timer);
  return { sinceUs };
}

module.exports = { measured, runAhead };
