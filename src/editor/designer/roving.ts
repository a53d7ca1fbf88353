// A group of controls that is one stop of the Tab key, with the arrow keys leading through it.

export function makeTabStop(items: readonly HTMLElement[], stop: HTMLElement | undefined): void {
  for (const item of items) item.tabIndex = item === (stop ?? items[0]) ? 0 : -1;
}

/** The item to which a key leads from the focused one, in a line, a column or a grid. */
export function itemAfterKey(items: readonly HTMLElement[], { key }: KeyboardEvent): HTMLElement | undefined {
  const at = items.findIndex((item) => item === document.activeElement);
  const perLine = items.filter(({ offsetTop }) => offsetTop === items[Math.max(0, at)].offsetTop).length;
  const steps: Partial<Record<string, number>> = {
    ArrowDown: at < 0 ? 1 : perLine,
    ArrowUp: -perLine,
    ...(perLine > 1 && at >= 0 && { ArrowLeft: -1, ArrowRight: 1 }),
    ...(at >= 0 && { Home: -items.length, End: items.length }),
  };
  const step = steps[key];
  return step === undefined ? undefined : items[Math.max(0, Math.min(items.length - 1, at + step))];
}
