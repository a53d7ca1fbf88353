import type { Place, Shapes } from "../../graphics/drawing";
import { atOnce, nowOrPending, type Steps } from "../../graphics/steps";
import type { Painting } from "../painter";

/** A message at the limit holds about 20 MB while it waits. */
const MOST_WAITING = 8;

/**
 * The messages of one node that have too many shapes to draw at once, and wait for their turn. Unlike a picture, none
 * may be dropped for a newer one, since shapes add up. So each waits under a position of its own, and a sender that
 * runs too far ahead is held up by drawing its message at once.
 */
export class ShapesBacklog {
  private readonly taken = new Array<boolean>(MOST_WAITING).fill(false);

  paint(steps: Steps<Shapes>, place: Place): Painting {
    const free = this.taken.indexOf(false);
    const drawing = free < 0 ? atOnce(steps) : nowOrPending(steps, 0);
    if (drawing.kind !== "pending") return { ...place, drawing };
    this.taken[free] = true;
    const release = (): void => {
      this.taken[free] = false;
    };
    const load = (): Promise<Shapes> => drawing.load().finally(release);
    return { ...place, position: `waiting ${free}`, drawing: { ...drawing, load, refused: release } };
  }
}
