// The gallery's stand-in for a photograph: three spheres on a chequered floor, ray-traced.
const SPHERES = [
  { center: [0, 1, 7], radius: 1, shade: 0.95 },
  { center: [-2.1, 0.6, 6.4], radius: 0.6, shade: 0.6 },
  { center: [2.3, 0.8, 8], radius: 0.8, shade: 0.8 },
];
const EYE = [0, 1.3, 0];
const SUN = unit([-0.6, 0.7, -0.55]);

function dot(a, b) {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

function along(from, direction, distance) {
  return from.map((value, axis) => value + direction[axis] * distance);
}

function unit(vector) {
  return along([0, 0, 0], vector, 1 / Math.hypot(...vector));
}

function nearestHit(from, direction) {
  const hits = SPHERES.map((sphere) => {
    const offset = along(sphere.center, from, -1);
    const middle = dot(offset, direction);
    return { sphere, distance: middle - Math.sqrt(sphere.radius ** 2 - dot(offset, offset) + middle ** 2) };
  });
  return hits.filter((hit) => hit.distance > 1e-6).sort((a, b) => a.distance - b.distance)[0];
}

/** From 0 to 1. */
function brightnessTowards(direction) {
  const hit = nearestHit(EYE, direction);
  if (hit) {
    const normal = unit(along(along(EYE, direction, hit.distance), hit.sphere.center, -1));
    const gloss = Math.max(0, dot(normal, unit(along(SUN, direction, -1)))) ** 60;
    return Math.min(1, hit.sphere.shade * (0.06 + 0.9 * Math.max(0, dot(normal, SUN))) + 0.4 * gloss);
  }
  if (direction[1] >= 0) return 0;
  const spot = along(EYE, direction, -EYE[1] / direction[1]);
  const tile = (Math.floor(spot[0] / 1.2) + Math.floor(spot[2] / 1.2)) & 1 ? 0.75 : 0.3;
  const lamp = Math.exp(-((spot[2] - 5) ** 2 + spot[0] ** 2) / 45);
  return tile * lamp * (nearestHit(spot, SUN) ? 0.2 : 1);
}

/** A raw payload for oled-image. */
export function renderPhoto(width, height) {
  const data = Buffer.alloc(width * height).map((_, i) => {
    const [x, y] = [(i % width) - width / 2, height * 0.27 - Math.floor(i / width)];
    return Math.round(255 * brightnessTowards(unit([x, y, height * 2.3])));
  });
  return { width, height, data };
}
