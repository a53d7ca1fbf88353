import type { Edge } from "../bus/gpio-inputs";
import { Encoder } from "./encoder";
import { PushButton } from "./push-button";
import type { KeySettings } from "./settings";

/** Turns edges into keys. It goes by the edges' own times, so those that are read late give the same keys. */
export class KeyDecoder {
  /** By line. */
  private readonly buttons: ReadonlyMap<number, PushButton>;
  private readonly encoder?: Encoder;

  constructor(
    private readonly settings: KeySettings,
    private readonly activeLines: Set<number>,
    private readonly onKey: (key: string) => void,
  ) {
    const { buttons, encoderPins, encoderSteps } = settings;
    this.buttons = new Map(
      buttons.map((button) => [button.pin, new PushButton(button, settings, activeLines.has(button.pin))]),
    );
    if (!encoderPins) return;
    const [a, b] = encoderPins.map((line) => activeLines.has(line));
    this.encoder = new Encoder(encoderSteps, { a, b });
  }

  /** When `advanceTo` next has something to do. It is Infinity while that takes an edge. */
  get dueAt(): number {
    return Math.min(...[...this.buttons.values()].map(({ dueAt }) => dueAt));
  }

  /** An edge that changes nothing is passed over, as an interrupt can report the same one twice. */
  take({ line, isActive, atMs }: Edge): void {
    if (this.activeLines.has(line) === isActive) return;
    this.advanceTo(atMs);
    if (isActive) this.activeLines.add(line);
    else this.activeLines.delete(line);
    const button = this.buttons.get(line);
    if (button) button.change(isActive, atMs);
    else this.send(this.encoder?.change(line === this.settings.encoderPins?.[0] ? "a" : "b", isActive));
  }

  /** All edges up to this time must have been taken. */
  advanceTo(nowMs: number): void {
    while (this.dueAt <= nowMs) {
      const first = [...this.buttons.values()].reduce((a, b) => (b.dueAt < a.dueAt ? b : a));
      this.send(first.act(nowMs));
    }
  }

  private send(key: string | undefined): void {
    if (key !== undefined) this.onKey(key);
  }
}
