// Goes on from drawings that may have to be waited for.
import type { Drawing, Pending, PendingDrawing, Picture } from "./drawing";

export async function loaded<Ready extends Drawing>(drawing: Ready | Pending<Ready>): Promise<Ready> {
  return drawing.kind === "pending" ? drawing.load() : drawing;
}

/** What `next` makes of the pictures. That is pending if any of them is. */
export function afterPictures(
  pictures: readonly (Picture | Pending<Picture>)[],
  next: (pictures: readonly Picture[]) => Drawing | PendingDrawing,
): Drawing | PendingDrawing {
  if (pictures.every((picture) => picture.kind === "picture")) return next(pictures);
  const load = async (): Promise<Drawing> => loaded(next(await Promise.all(pictures.map(loaded<Picture>))));
  return { kind: "pending", bytes: 0, load };
}
