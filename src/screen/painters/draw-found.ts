import type { Drawing, PendingDrawing } from "../../graphics/drawing";
import { loaded } from "../../graphics/pending";
import { inTurns } from "../../graphics/steps";
import type { Message } from "../painter";
import type { Scope } from "../values/scope";
import { messageScope, Outside, type Surroundings } from "../values/surroundings";

/**
 * Draws what `find` finds for a message. The drawing is pending if that takes several steps, or if it has asked for
 * values of the board that are old. Then it is found again with new ones.
 */
export function drawFound<Found>(
  msg: Message,
  surroundings: Surroundings,
  find: (scope: Scope) => Iterator<void, Found>,
  draw: (found: Found) => Drawing | PendingDrawing,
): Drawing | PendingDrawing {
  const outside = new Outside(surroundings);
  const scope = messageScope(msg, outside);
  const steps = find(scope);
  const first = steps.next();
  const refreshed = first.done ? outside.refresh() : undefined;
  if (first.done && !refreshed) return draw(first.value);
  const load = async (): Promise<Drawing> => {
    const found = first.done ? first.value : await inTurns(steps);
    const refreshing = refreshed ?? outside.refresh();
    return loaded(draw(refreshing ? await refreshing.then(() => inTurns(find(scope))) : found));
  };
  return { kind: "pending", bytes: 0, load };
}
