// Turns a payload into checked shapes that share nothing with it.
import { InputError, wrongValue } from "../../input/errors";
import { choice, coordinate, extent, flag, isRecord, isUnset, number, type Reader } from "../../input/fields";
import { MAX_SHAPES } from "../../input/limits";
import { type Color, color as readColor } from "../color";
import { atOnce, type Steps } from "../steps";
import type { Point, Shape } from "./shape";
import { snapshotOf } from "./snapshot";

type Given = Record<string, unknown>;

const SHAPES_A_STEP = 2000;
const A_SHAPE = 'a shape such as { "shape": "circle", "x": 20, "y": 20, "radius": 9 } or [x, y, color]';
const shapeName = choice(["pixel", "line", "rectangle", "circle", "arc", "polygon"]);
const angle = number();

/** Reads a shape or a list of them. Those that name no colour get the given one. */
export function readShapes(value: unknown, color: Color): Shape[] {
  return atOnce(readShapesInSteps(value, color));
}

/** After the first step, changes to the value make no difference. */
export function* readShapesInSteps(value: unknown, color: Color): Steps<Shape[]> {
  if (!isList(value)) {
    if (isRecord(value) || Array.isArray(value)) return [readShape(value, color)];
    throw wrongValue("payload", value, `${A_SHAPE}, or a list of shapes`);
  }
  checkCount(value.length);
  const shapes: Shape[] = [];
  let count = value.length;
  try {
    for (const item of value.length > SHAPES_A_STEP ? snapshotOf(value) : value) {
      if (shapes.length > 0 && shapes.length % SHAPES_A_STEP === 0) yield;
      if (isRecord(item) && !isUnset(item.page)) {
        throw new InputError('a list has one page, so send it as { "shapes": [...], "page": ... }');
      }
      const shape = readShape(item, color);
      if (shape.shape === "polygon") checkCount((count += shape.points.length - 1));
      shapes.push(shape);
    }
  } catch (error) {
    throw error instanceof InputError ? new InputError(`shapes[${shapes.length}]: ${error.message}`) : error;
  }
  return shapes;
}

/** An array that starts with a number is one pixel. */
function isList(value: unknown): value is unknown[] {
  return Array.isArray(value) && typeof value[0] !== "number" && typeof value[0] !== "string";
}

function checkCount(count: number): void {
  if (count <= MAX_SHAPES) return;
  throw new InputError(
    `a message may hold ${MAX_SHAPES.toLocaleString("en")} shapes and polygon points, not ${count} or more`,
  );
}

function readShape(given: unknown, fallback: Color): Shape {
  if (Array.isArray(given)) return readPixelArray(given, fallback);
  if (!isRecord(given)) throw wrongValue("a shape", given, "an object or [x, y, color]");
  const shape = readName(given);
  const color = field(given, readColor, "color", "colour", fallback);
  if (shape === "pixel") return { shape, color, x: coordinate(given.x, "x"), y: coordinate(given.y, "y") };
  if (shape === "line") {
    const [first, second] = isUnset(given.x0) && !isUnset(given.x2) ? [1, 2] : [0, 1];
    return { shape, color, from: readEnd(given, first), to: readEnd(given, second) };
  }
  // The rectangles of node-red-contrib-oled have no name and are filled.
  const fill = field(given, flag, "fill", "filled", isUnset(given.shape));
  if (shape === "polygon") return { shape, color, fill, points: readPoints(given.points) };
  if (shape === "rectangle") {
    const [x, y] = [coordinate(given.x, "x"), coordinate(given.y, "y")];
    const [width, height] = [field(given, extent, "width", "w"), field(given, extent, "height", "h")];
    return { shape, color, fill, x, y, width, height, radius: field(given, extent, "radius", "r", 0) };
  }
  const [x, y] = [field(given, coordinate, "x", "cx"), field(given, coordinate, "y", "cy")];
  const radius = field(given, extent, "radius", "r");
  if (shape === "circle") return { shape, color, fill, x, y, radius };
  const [start, end] = [field(given, angle, "start", "startAngle"), field(given, angle, "end", "endAngle")];
  return { shape, color, fill, x, y, radius, start, end };
}

function readName(given: Given): Shape["shape"] {
  if (!isUnset(given.shape)) {
    const isShort = typeof given.shape === "string" && given.shape.trim().toLowerCase() === "rect";
    return isShort ? "rectangle" : shapeName(given.shape, "shape");
  }
  if ("x0" in given) return "line";
  if ("w" in given || "h" in given) return "rectangle";
  throw wrongValue("an object to draw", given, A_SHAPE);
}

/** A field that has two spellings. It is required unless there is a fallback. */
function field<T>(given: Given, read: Reader<T>, name: string, otherName: string, fallback?: T): T {
  if (!isUnset(given[name])) return read(given[name], name);
  if (!isUnset(given[otherName])) return read(given[otherName], otherName);
  return fallback ?? read(given[name], name);
}

function readPixelArray(given: unknown[], fallback: Color): Shape {
  if (given.length < 2 || given.length > 3) throw wrongValue("a pixel", given, "[x, y] or [x, y, color]");
  const color = isUnset(given[2]) ? fallback : readColor(given[2], "color");
  return { shape: "pixel", color, x: coordinate(given[0], "x"), y: coordinate(given[1], "y") };
}

const END_NAMES = [
  ["x0", "y0"],
  ["x1", "y1"],
  ["x2", "y2"],
];

function readEnd(given: Given, index: number): Point {
  const [x, y] = END_NAMES[index];
  return { x: coordinate(given[x], x), y: coordinate(given[y], y) };
}

function readPoints(given: unknown): Point[] {
  const step = isList(given) ? 1 : 2;
  if (!Array.isArray(given) || given.length === 0 || given.length % step !== 0) {
    throw wrongValue("points", given, "a list of [x, y] pairs, of { x, y } or of x and y in turn");
  }
  checkCount(given.length / step);
  const points: Point[] = [];
  for (let i = 0; i < given.length; i += step) {
    points.push(readPoint(step === 1 ? given[i] : [given[i], given[i + 1]], points.length));
  }
  return points;
}

function readPoint(given: unknown, index: number): Point {
  const pair: unknown = !Array.isArray(given) && isRecord(given) ? [given.x, given.y] : given;
  if (!Array.isArray(pair) || pair.length !== 2)
    throw wrongValue(`point ${index}`, given, "[x, y] or { x, y }");
  try {
    return { x: coordinate(pair[0], "x"), y: coordinate(pair[1], "y") };
  } catch {
    // Writing a point's name takes longer than reading it, so only a wrong one gets its name.
    return { x: coordinate(pair[0], `x of point ${index}`), y: coordinate(pair[1], `y of point ${index}`) };
  }
}
