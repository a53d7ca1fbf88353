import type { Drawing, PendingDrawing, Screen } from "../../src/graphics/drawing";

export interface Message {
  payload?: unknown;
}

export interface Painting {
  readonly page: string;
  /** With the node's id, this names the place whose last picture is replaced. */
  readonly position: string;
  readonly drawing: Drawing | PendingDrawing;
}

/** The part of a drawing node that knows no Node-RED: deployed nodes and the editor's preview both use it. */
export type Painter = (msg: Message) => Painting;

/** Both the factory and its painter throw an InputError for what the user has to correct. */
export type PainterFactory<Config> = (config: Config, screen: Screen) => Painter;

export function positionOf({ x, y }: { x?: number; y?: number }): string {
  return `${x ?? 0},${y ?? 0}`;
}
