const MOST_STEPS = 200;

/** A value with its past. Changes that follow each other in one gesture, such as a drag, are undone as one. */
export class Undoable<State> {
  private past: State[] = [];
  private future: State[] = [];
  private gesture?: unknown;

  constructor(public present: State) {}

  get canUndo(): boolean {
    return this.past.length > 0;
  }

  get canRedo(): boolean {
    return this.future.length > 0;
  }

  change(state: State, gesture?: unknown): void {
    if (gesture === undefined || gesture !== this.gesture)
      this.past = [...this.past, this.present].slice(-MOST_STEPS);
    [this.present, this.future, this.gesture] = [state, [], gesture];
  }

  /** Changes the value without a step to undo, and ends the gesture. */
  amend(state: State): void {
    [this.present, this.gesture] = [state, undefined];
  }

  undo(): void {
    this.step(this.past, this.future);
  }

  redo(): void {
    this.step(this.future, this.past);
  }

  private step(from: State[], to: State[]): void {
    const state = from.pop();
    if (state === undefined) return;
    to.push(this.present);
    this.amend(state);
  }
}
