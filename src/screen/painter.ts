import type { Drawing, PendingDrawing, Place, Screen } from "../graphics/drawing";
import type { Scope } from "./values/scope";
import { messageScope, Outside, type Surroundings } from "./values/surroundings";

export interface Message {
  payload?: unknown;
}

/** A drawing and where it goes. */
export interface Painting extends Place {
  readonly drawing: Drawing | PendingDrawing;
  /** Set if the drawing only stands in for a value that cannot be shown. */
  readonly problem?: Error;
}

/** Turns a message into a drawing. It knows no Node-RED: deployed nodes and the editor's preview both use it. */
export type Painter = (msg: Message) => Painting;

/** Both the factory and its painter throw an InputError for what the user has to correct. */
export type PainterFactory = (config: object, screen: Screen, surroundings?: Surroundings) => Painter;

export function placeOf(fields: { page: string; layer?: number; x?: number; y?: number }): Place {
  const { page, layer = 0, x = 0, y = 0 } = fields;
  return { page, layer, position: `${x},${y}` };
}

/** Draws what `read` finds for a message. If that needs values of the board that are old, it waits for new ones. */
export function withBoardValues<Found>(
  msg: Message,
  surroundings: Surroundings,
  read: (scope: Scope) => Found,
  draw: (found: Found) => Drawing | PendingDrawing,
): Drawing | PendingDrawing {
  const outside = new Outside(surroundings);
  const scope = messageScope(msg, outside);
  const found = read(scope);
  const refreshed = outside.refresh();
  if (!refreshed) return draw(found);
  const load = async (): Promise<Drawing> => {
    await refreshed;
    const drawing = draw(read(scope));
    return drawing.kind === "pending" ? drawing.load() : drawing;
  };
  return { kind: "pending", bytes: 0, load };
}
