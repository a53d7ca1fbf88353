import { createHash } from "node:crypto";
import { type Size, wholeOf } from "../box";
import type { Motion, Picture, Tile } from "../drawing";
import { inTurns } from "../steps";
import { mapInSteps } from "./animation";

/** Files that ask for no delay, or next to none, are made for browsers, which show such a frame this long. */
const UNSET_DELAY_MS = 100;
const LONGEST_UNSET_MS = 10;
const BOUNCE_STEP_MS = 40;

const fingerprints = new WeakMap<Motion, string>();

/** A motion that takes over from one with the same fingerprint, so that sending a picture again does not restart it. */
function resumable(fingerprint: string, steps: Omit<Motion, "resume">): Motion {
  const motion: Motion = {
    ...steps,
    resume: (earlier, step) => (fingerprints.get(earlier) === fingerprint ? step : undefined),
  };
  fingerprints.set(motion, fingerprint);
  return motion;
}

/** Plays the frames `loop` times, or for ever if that is 0, and then stays on the last. */
export async function animate(tiles: Tile[], delays: number[], loop: number): Promise<Picture> {
  const { box } = tiles[0];
  const hash = createHash("sha256").update(JSON.stringify([box, delays, loop]));
  await inTurns(mapInSteps(tiles, (tile) => hash.update(tile.pixels)));
  const lastStep = loop === 0 ? Infinity : loop * tiles.length - 1;
  const motion = resumable(hash.digest("base64"), {
    box,
    duration(step) {
      if (step >= lastStep) return Infinity;
      const delay = delays[step % tiles.length];
      return delay > LONGEST_UNSET_MS ? delay : UNSET_DELAY_MS;
    },
    frame: (step) => ({ sprites: [tiles[Math.min(step, lastStep) % tiles.length]] }),
  });
  return { kind: "picture", ...motion.frame(0), motion };
}

/** Lets a still picture bounce between the edges of the screen. */
export function bounce(picture: Picture, screen: Size): Picture {
  const tile = picture.sprites.at(0);
  if (picture.motion || !tile || !("pixels" in tile)) return picture;
  const { width, height } = tile.box;
  const fingerprint = createHash("sha256").update(`bounce ${width}`).update(tile.pixels).digest("base64");
  const motion = resumable(fingerprint, {
    box: wholeOf(screen),
    duration: () => BOUNCE_STEP_MS,
    frame(step) {
      const x = toAndFro(step, screen.width - width);
      const y = toAndFro(step, screen.height - height);
      return { sprites: [{ box: { x, y, width, height }, pixels: tile.pixels }] };
    },
  });
  return { kind: "picture", ...motion.frame(0), motion };
}

function toAndFro(step: number, room: number): number {
  return room > 0 ? room - Math.abs((step % (2 * room)) - room) : 0;
}
