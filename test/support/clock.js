const FakeTimers = require("@sinonjs/fake-timers");

/** Lets messages and frames that are under way arrive. */
async function settle() {
  for (let turn = 0; turn < 60; turn++) await new Promise(setImmediate);
}

/** Puts each test of a suite on a fake clock. The returned function moves it on by so many seconds. */
function useFakeClock() {
  let clock;
  beforeEach(() => {
    clock = FakeTimers.install({
      toFake: ["setTimeout", "clearTimeout", "performance"],
      shouldClearNativeTimers: true,
    });
  });
  afterEach(() => clock.uninstall());
  return async (seconds) => {
    await settle();
    const end = clock.now + seconds * 1000;
    let isOver = false;
    clock.setTimeout(() => (isOver = true), end - clock.now);
    while (!isOver) {
      clock.next();
      await settle();
    }
  };
}

module.exports = { useFakeClock, settle };
