// What the parts that work by keyboard share.
import type { Point } from "../graphics/shapes/shape";

/** By the name of an arrow key: one step in its direction. */
export const ARROWS: Partial<Record<string, Point>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/** Keeps an event from Node-RED, which would close the dialog, deploy, or move or delete the selected nodes. */
export function consume(event: Event): void {
  event.preventDefault();
  event.stopPropagation();
}

/** Makes a group of controls one stop of the Tab key, however many it has. The arrow keys lead through it. */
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
