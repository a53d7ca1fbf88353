import fs from "node:fs";
import type { Picture } from "../../graphics/drawing";
import { makePicture, type PendingPicture } from "../../graphics/image/picture";
import type { View } from "../../graphics/image/render";
import type { Source } from "../../graphics/image/source";

/** A node's own picture, which is decoded again only when its file or its look has changed. */
export class FixedPicture {
  private kept?: { key: string; picture: Picture };

  constructor(private readonly source: Source) {}

  get(view: View): Picture | PendingPicture {
    const key = JSON.stringify([view.look, this.source.kind === "path" && versionOf(this.source.path)]);
    if (this.kept?.key === key) return this.kept.picture;
    const made = makePicture(this.source, view);
    if (made.kind === "picture") return made;
    const load = async (): Promise<Picture> => {
      // Triggers that queued up behind the first find its result.
      if (this.kept?.key !== key) this.kept = { key, picture: await made.load() };
      return this.kept.picture;
    };
    // The node holds the source anyway, so waiting costs no memory.
    return { kind: "pending", bytes: 0, load };
  }
}

/** Takes microseconds. Asked in the background, the trigger that follows a change would show the old picture. */
function versionOf(path: string): number[] | undefined {
  try {
    const { ino, size, mtimeMs, ctimeMs } = fs.statSync(path);
    return [ino, size, mtimeMs, ctimeMs];
  } catch {
    // Reading the file will say what is wrong with it.
    return undefined;
  }
}
