import { type Box, completeBox, intersect, type Size, wholeOf } from "../box";

export type Fit = "shrink" | "contain" | "cover" | "stretch" | "none";

export interface Placement extends Partial<Box> {
  readonly fit: Fit;
}

export interface ImageLayout {
  /** Where the whole picture lands on the screen. It may be far larger, and its edges may be fractions. */
  readonly placed: Box;
  /** The pixels that show: those inside both the box and the screen. */
  readonly visible: Box;
}

export function layOutImage(picture: Size, placement: Placement, screen: Size): ImageLayout {
  const { width, height } = completeBox(placement, screen);
  const box = {
    x: placement.x ?? centre(width, screen.width),
    y: placement.y ?? centre(height, screen.height),
    width,
    height,
  };
  const size = fittedSize(picture, placement, box, screen);
  const startsAtEdge = (start?: number, length?: number): boolean =>
    start !== undefined && length === undefined && placement.fit !== "cover";
  const placed = {
    x: box.x + (startsAtEdge(placement.x, placement.width) ? 0 : centre(size.width, width)),
    y: box.y + (startsAtEdge(placement.y, placement.height) ? 0 : centre(size.height, height)),
    width: size.width,
    height: size.height,
  };
  return { placed, visible: intersect(intersect(placed, box), wholeOf(screen)) };
}

/** The whole pixels of a picture that are needed for what is visible, and where they land on the screen. */
export function visiblePart(size: Size, { placed, visible }: ImageLayout): { part: Box; lands: Box } {
  const along = (start: "x" | "y", length: "width" | "height") => {
    const toPicture = (offset: number): number => (offset * size[length]) / placed[length];
    const toScreen = (offset: number): number => (offset * placed[length]) / size[length];
    const first = Math.floor(toPicture(visible[start] - placed[start]));
    const count = Math.ceil(toPicture(visible[start] + visible[length] - placed[start])) - first;
    return { first, count, at: placed[start] + toScreen(first), covers: toScreen(count) };
  };
  const across = along("x", "width");
  const down = along("y", "height");
  return {
    part: { x: across.first, y: down.first, width: across.count, height: down.count },
    lands: { x: across.at, y: down.at, width: across.covers, height: down.covers },
  };
}

function centre(length: number, room: number): number {
  return Math.floor((room - length) / 2);
}

function fittedSize(picture: Size, placement: Placement, box: Size, screen: Size): Size {
  const across = box.width / picture.width;
  const down = box.height / picture.height;
  switch (placement.fit) {
    case "none":
      return picture;
    case "stretch":
      return box;
    case "cover":
      return scaled(picture, Math.max(across, down));
    case "contain":
      return scaled(picture, Math.min(across, down));
    case "shrink": {
      // An icon that moves over the edge of the screen is clipped there; it does not dwindle.
      const { width = screen.width, height = screen.height } = placement;
      const fits = picture.width <= width && picture.height <= height;
      return fits ? picture : scaled(picture, Math.min(across, down, 1));
    }
  }
}

function scaled({ width, height }: Size, factor: number): Size {
  return { width: Math.max(1, Math.round(width * factor)), height: Math.max(1, Math.round(height * factor)) };
}
