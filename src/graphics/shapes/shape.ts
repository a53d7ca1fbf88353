import type { Color } from "../color";

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface PixelShape extends Point {
  readonly shape: "pixel";
  readonly color: Color;
}

export interface Line {
  readonly shape: "line";
  readonly color: Color;
  readonly from: Point;
  readonly to: Point;
}

interface Area {
  readonly color: Color;
  readonly fill: boolean;
}

export interface Rectangle extends Area, Point {
  readonly shape: "rectangle";
  readonly width: number;
  readonly height: number;
  /** Of the corners. */
  readonly radius: number;
}

export interface Circle extends Area, Point {
  readonly shape: "circle";
  readonly radius: number;
}

/** It runs clockwise from `start` to `end`, in degrees from three o'clock. */
export interface Arc extends Area, Point {
  readonly shape: "arc";
  readonly radius: number;
  readonly start: number;
  readonly end: number;
}

export interface Polygon extends Area {
  readonly shape: "polygon";
  readonly points: readonly Point[];
}

/** Positions and sizes are whole pixels. */
export type Shape = PixelShape | Line | Rectangle | Circle | Arc | Polygon;
