import type { Series } from "./chart";

/** The most charts that one node remembers. */
const MOST_PLACES = 64;

/** The values that a node's charts have been sent, for each place. */
export class History {
  private readonly places = new Map<string, Series>();

  constructor(private readonly mostValues: number) {}

  /** Adds a value. An array takes the place of all, and its length becomes the chart's span. */
  record(place: string, given: number | readonly number[]): Series {
    const known = this.places.get(place);
    const series =
      typeof given === "number"
        ? { values: [...(known?.values ?? []), given], span: known?.span }
        : { values: given, span: given.length > 1 ? given.length : undefined };
    // A Map keeps its order, so the first place is the one that has waited longest for a value.
    this.places.delete(place);
    this.places.set(place, {
      values: series.values.slice(-this.mostValues),
      span: series.span && Math.min(series.span, this.mostValues),
    });
    if (this.places.size > MOST_PLACES) this.places.delete([...this.places.keys()][0]);
    return series;
  }
}
