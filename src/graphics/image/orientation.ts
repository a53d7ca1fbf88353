// A camera stores a picture as its sensor saw it, and notes in EXIF how to turn it. sharp would hold the whole picture
// to do that, so the part that shows is cut from the stored picture, and only that is turned.
import type { Box, Size } from "../box";
import type { Raster } from "./raster";

/** How the stored picture differs from the upright one: first its axes are mirrored, then they change places. */
export interface Orientation {
  readonly mirrorsX: boolean;
  readonly mirrorsY: boolean;
  readonly swapsAxes: boolean;
}

export function orientationOf(exif = 1): Orientation {
  return {
    mirrorsX: [2, 3, 6, 7].includes(exif),
    mirrorsY: [3, 4, 7, 8].includes(exif),
    swapsAxes: [5, 6, 7, 8].includes(exif),
  };
}

/** From the stored size to the upright one, or back. */
export function turnedSize({ width, height }: Size, { swapsAxes }: Orientation): Size {
  return swapsAxes ? { width: height, height: width } : { width, height };
}

/** Where a part of the upright picture, whose size is `whole`, lies in the stored one. */
export function storedPart(part: Box, whole: Size, orientation: Orientation): Box {
  const x = orientation.mirrorsX ? whole.width - part.x - part.width : part.x;
  const y = orientation.mirrorsY ? whole.height - part.y - part.height : part.y;
  return { ...(orientation.swapsAxes ? { x: y, y: x } : { x, y }), ...turnedSize(part, orientation) };
}

export function upright(stored: Raster, orientation: Orientation): Raster {
  const { mirrorsX, mirrorsY, swapsAxes } = orientation;
  if (!mirrorsX && !mirrorsY && !swapsAxes) return stored;
  const { width, height } = turnedSize(stored, orientation);
  const { channels } = stored;
  const data = new Uint8Array(stored.data.length);
  for (let y = 0, to = 0; y < height; y++) {
    const down = mirrorsY ? height - 1 - y : y;
    for (let x = 0; x < width; x++) {
      const across = mirrorsX ? width - 1 - x : x;
      const from = (swapsAxes ? across * height + down : down * width + across) * channels;
      for (let channel = 0; channel < channels; channel++) data[to++] = stored.data[from + channel];
    }
  }
  return { width, height, channels, data };
}
