import { MAX_SHAPES } from "../../input/limits";

/**
 * A copy of a list of shapes, for one that is read over several turns while its sender may change it. It is many
 * times as quick as reading. What lies past the limit is not copied, since reading will refuse it.
 */
export function snapshotOf(list: readonly unknown[]): unknown[] {
  // A polygon's point may be given as two numbers.
  let room = 2 * MAX_SHAPES;
  return list.map((item) => {
    const shape = shallowCopy(item);
    if (shape !== item && hasPoints(shape) && (room -= shape.points.length) >= 0)
      shape.points = shape.points.map(shallowCopy);
    return shape;
  });
}

function hasPoints(shape: unknown): shape is { points: unknown[] } {
  return Array.isArray((shape as { points?: unknown }).points);
}

/** Anything but a pixel, a point or a plain object stays as it is: an instance of a class may have getters. */
function shallowCopy(value: unknown): unknown {
  if (Array.isArray(value)) return value.length <= 3 ? value.slice() : value;
  if (typeof value !== "object" || value === null) return value;
  // A function node's objects have the prototype of their own sandbox.
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null ? { ...value } : value;
}
