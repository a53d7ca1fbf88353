import { ARROWS, consume } from "../keyboard";
import { activeParent, duplicate, grow, nudge, remove, reorder, siblingsIn } from "./commands";
import type { Design } from "./design";

/** The designer's shortcuts. A field that is being typed in keeps its own. */
export function listenToKeys(root: HTMLElement, design: Design): void {
  root.addEventListener("keydown", (event) => {
    const target = event.target as HTMLElement;
    if (target.matches("input[type=text], textarea, select") || !design.view.isReadable) return;
    const isOnElements = target.closest(".oled-canvas, .oled-outline") !== null;
    const command = shortcutFor(event, design) ?? (isOnElements ? elementKey(event, design) : undefined);
    if (!command) return;
    consume(event);
    command();
  });
}

function shortcutFor(event: KeyboardEvent, design: Design): (() => void) | undefined {
  if (!(event.ctrlKey || event.metaKey) || event.altKey) return undefined;
  const commands: Partial<Record<string, () => void>> = {
    z: () => (event.shiftKey ? design.redo() : design.undo()),
    y: () => design.redo(),
    d: () => duplicate(design),
    a: () => design.select(siblingsIn(design, activeParent(design))),
  };
  return commands[event.key.toLowerCase()];
}

function elementKey(event: KeyboardEvent, design: Design): (() => void) | undefined {
  const { key, altKey, shiftKey } = event;
  const arrow = ARROWS[key];
  if (design.selection.length === 0) return undefined;
  if (key === "Delete" || key === "Backspace") return () => remove(design);
  if (key === "Escape" && !event.ctrlKey) return () => design.select([]);
  if (!arrow) return undefined;
  if (altKey) return () => reorder(design, arrow.x + arrow.y < 0 ? -1 : 1);
  return () => (shiftKey ? grow : nudge)(design, arrow);
}
