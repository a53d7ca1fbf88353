const PERIOD_MS = 100;
const RETRY_MS = 2000;

/** Runs `step` again and again, but only while the element can be seen. A step resolves with whether it went well. */
export function pollWhileVisible(target: HTMLElement, step: () => Promise<boolean>): void {
  let isOnScreen = false;
  let isRunning = false;

  const run = async (): Promise<void> => {
    if (isRunning) return;
    isRunning = true;
    while (isOnScreen && !document.hidden) {
      const started = performance.now();
      const wentWell = await step();
      const taken = performance.now() - started;
      // A slow board gets a rest as long as its answer took.
      const pause = wentWell ? Math.max(PERIOD_MS - taken, Math.min(taken, RETRY_MS)) : RETRY_MS;
      await new Promise((resolve) => setTimeout(resolve, pause));
    }
    isRunning = false;
  };

  new IntersectionObserver((entries) => {
    isOnScreen = entries[entries.length - 1].isIntersecting;
    void run();
  }).observe(target);
  document.addEventListener("visibilitychange", () => void run());
}
