import type { Drawing, PendingDrawing, Place, Screen } from "../graphics/drawing";
import type { Surroundings } from "./values/surroundings";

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
