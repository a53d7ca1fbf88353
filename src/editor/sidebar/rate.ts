const WINDOW_MS = 2000;

/** How fast a counter has grown over the last seconds. */
export class Rate {
  private readings: { readonly at: number; readonly count: number }[] = [];

  /** Takes a reading, and returns the growth a second. */
  add(count: number): number {
    const at = performance.now();
    // A counter starts again at a deploy.
    this.readings = this.readings.filter((old) => at - old.at <= WINDOW_MS && old.count <= count);
    this.readings.push({ at, count });
    const [first] = this.readings;
    return at > first.at ? ((count - first.count) * 1000) / (at - first.at) : 0;
  }
}
