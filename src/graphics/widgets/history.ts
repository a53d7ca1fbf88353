import { setNewest } from "../../input/recent";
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
    const kept = {
      values: series.values.slice(-this.mostValues),
      span: series.span && Math.min(series.span, this.mostValues),
    };
    setNewest(this.places, place, kept, MOST_PLACES);
    return series;
  }
}
