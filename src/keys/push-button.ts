import type { Button } from "./fields";

const ARROWS = ["up", "down", "left", "right"];
const REPEAT_AFTER_MS = 400;
const REPEAT_EVERY_MS = 100;

/** Turns the edges of one button into keys. It keeps no timer: its owner calls `act` once `dueAt` has come. */
export class PushButton {
  private isPressed: boolean;
  /** When the contact's last change counts, unless it bounces back first. */
  private settlesAt = Infinity;
  /** When holding the button sends its long key, or the next repeat. */
  private heldAt = Infinity;

  /** A button that is closed from the start sends nothing until it is pressed anew. */
  constructor(
    private readonly button: Button,
    private readonly times: { readonly debounceMs: number; readonly longMs: number },
    private isClosed: boolean,
  ) {
    this.isPressed = isClosed;
  }

  get dueAt(): number {
    return Math.min(this.settlesAt, this.heldAt);
  }

  change(isClosed: boolean, atMs: number): void {
    this.isClosed = isClosed;
    this.settlesAt = isClosed === this.isPressed ? Infinity : atMs + this.times.debounceMs;
  }

  /** Does the one thing that is due first, and returns the key that it gives, if any. */
  act(nowMs: number): string | undefined {
    if (this.heldAt < this.settlesAt) return this.hold(nowMs);
    const { settlesAt } = this;
    this.settlesAt = Infinity;
    this.isPressed = this.isClosed;
    return this.isPressed ? this.press(settlesAt) : this.release();
  }

  private press(atMs: number): string | undefined {
    const { key, longKey } = this.button;
    if (longKey) this.heldAt = atMs + this.times.longMs;
    else if (ARROWS.includes(key)) this.heldAt = atMs + REPEAT_AFTER_MS;
    return longKey ? undefined : key;
  }

  /** Repeats count from now, so that those which a busy process missed do not come in a burst. */
  private hold(nowMs: number): string {
    const { key, longKey } = this.button;
    this.heldAt = longKey ? Infinity : nowMs + REPEAT_EVERY_MS;
    return longKey ?? key;
  }

  private release(): string | undefined {
    const wasShort = this.button.longKey !== undefined && this.heldAt !== Infinity;
    this.heldAt = Infinity;
    return wasShort ? this.button.key : undefined;
  }
}
