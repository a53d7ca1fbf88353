// What graphics code hands to a page. A painter turns a message into a `Drawing`: a picture, shapes or a clearing.
// Pictures and shapes consist of sprites, which do not depend on what lies beneath them. So a page can keep them,
// and paint them again whenever something above or below them changes.
import type { Box, Size } from "./box";
import type { Color } from "./color";
import type { PixelFormat, Pixels } from "./pixel-format";
import type { TintedArea } from "./tint";

/** A display as drawing code sees it, after rotation. */
export interface Screen extends Size {
  readonly format: PixelFormat;
  readonly tint?: readonly TintedArea[];
}

/** Something to draw shapes on. */
export interface Surface extends Screen {
  /** Fills a rectangle of whole pixels, clipped, with the nearest pixel to the colour. */
  fill(x: number, y: number, width: number, height: number, color: Color): void;
}

/** Opaque pixels that fill their box: row by row, in the screen's format. */
export interface Tile {
  readonly box: Box;
  readonly pixels: Pixels;
}

/** Ink of one colour, as in text. Each pixel's coverage runs from 0 for clear to 255 for solid. */
export interface Stencil {
  readonly box: Box;
  readonly coverage: Uint8Array;
  readonly color: Color;
}

/** What shapes leave behind: each pixel is untouched, inverted or painted. A `Sketch` makes it. */
export interface Overlay {
  readonly box: Box;
  /** Says for each pixel which of these it is. */
  readonly cells: Uint8Array;
  /** The pixels of the painted cells. */
  readonly paint: Pixels;
}

/** Pixels that are ready to be painted. The box may reach past the screen. */
export type Sprite = Tile | Stencil | Overlay;

/** A piece of a sprite: all that shows of it lies inside both the sprite's box and the screen. */
export interface Patch {
  readonly sprite: Sprite;
  readonly box: Box;
}

/** What a drawing shows at one moment. */
export interface Frame {
  /** Painted in order. */
  readonly sprites: readonly Sprite[];
}

/** A scrolling text or an animation. It keeps no time and no state: the display counts its steps. */
export interface Motion {
  /** The area that it moves in. */
  readonly box: Box;
  /** How long a step shows, in milliseconds. Steps count up from 0 for ever; Infinity marks the last. */
  duration(step: number): number;
  frame(step: number): Frame;
  /** The step at which it goes on when it replaces a motion that had reached `step`, or none to start afresh. */
  resume(earlier: Motion, step: number): number | undefined;
}

/** A text, image or widget. It replaces what its node last drew at the same position. */
export interface Picture extends Frame {
  readonly kind: "picture";
  /** For a picture that moves; `sprites` are then those of step 0. */
  readonly motion?: Motion;
  /** Clears the whole page first. */
  readonly clearsPage?: boolean;
}

/** Unlike a picture, shapes replace nothing: they add to what their node drew before. */
export interface Shapes extends Frame {
  readonly kind: "shapes";
}

export interface Clearing {
  readonly kind: "clearing";
  readonly box: Box;
}

/** Where a drawing goes. */
export interface Place {
  readonly page: string;
  readonly layer: number;
  /** A node's picture replaces its last one with the same position on that page. */
  readonly position: string;
}

/** All that one node has on a page, from back to front. It takes the place of what the node had there. */
export interface Group {
  readonly kind: "group";
  readonly members: readonly Member[];
}

export interface Member extends Omit<Place, "page"> {
  /** The very same drawing as before keeps its motion, and is not painted again. */
  readonly drawing: Picture | Shapes;
}

export type Drawing = Picture | Shapes | Clearing | Group;

/** A drawing that takes a while to make. The display decides when to start it, and may drop it for a newer one. */
export interface Pending<Result> {
  readonly kind: "pending";
  /** The memory that it holds while it waits. */
  readonly bytes: number;
  load(): Promise<Result>;
  /** Called instead of `load` if there is no room for it to wait. */
  readonly refused?: () => void;
}

export type PendingDrawing = Pending<Drawing>;
export type PendingPicture = Pending<Picture>;
