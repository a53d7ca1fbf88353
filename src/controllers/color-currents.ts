// Dims colour glass. A colour's current is its own contrast times the master current, which has 16 steps.
import { bytesOf, type Setup } from "./command";

/**
 * Scales `full`, which holds `masterCurrent` and the colours' contrasts, to a brightness from 0 to 255.
 * The master takes as much of the dimming as it can, so that the contrasts stay large and rounding keeps their ratio.
 */
export function dimCurrents({ masterCurrent, ...contrasts }: Setup, brightness: number): Setup {
  const wantedSteps = (((bytesOf(masterCurrent)[0] & 0x0f) + 1) * brightness) / 255;
  const steps = Math.max(1, Math.ceil(wantedSteps));
  // A colour that rounded down to no current at all would tint the rest.
  const dim = (contrast: number): number =>
    Math.max(Math.sign(contrast * brightness), Math.round((contrast * wantedSteps) / steps));
  return {
    ...Object.fromEntries(Object.entries(contrasts).map(([name, value]) => [name, bytesOf(value).map(dim)])),
    masterCurrent: steps - 1,
  };
}
