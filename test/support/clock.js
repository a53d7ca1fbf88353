const FakeTimers = require("@sinonjs/fake-timers");

/** Lets messages and frames that are under way arrive. */
async function settle() {
  for (let turn = 0; turn < 60; turn++) await new Promise(setImmediate);
}

/**
 * Puts each test of a suite on a fake clock. The returned function moves it on by so many seconds. With a `date`,
 * the time of day is fake too, and starts there.
 */
function useFakeClock({ date } = {}) {
  let clock;
  beforeEach(() => {
    clock = FakeTimers.install({
      toFake: ["setTimeout", "clearTimeout", "performance", ...(date ? ["Date"] : [])],
      now: date ?? 0,
      shouldClearNativeTimers: true,
    });
  });
  afterEach(() => clock.uninstall());
  const pass = async (seconds) => {
    await settle();
    const end = clock.now + seconds * 1000;
    let isOver = false;
    clock.setTimeout(() => (isOver = true), end - clock.now);
    while (!isOver) {
      clock.next();
      await settle();
    }
  };
  return Object.assign(pass, { countTimers: () => clock.countTimers() });
}

module.exports = { useFakeClock, settle };
