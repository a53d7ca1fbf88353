import fs from "node:fs";
import type { PendingPicture, Picture, Screen } from "../../graphics/drawing";
import type { ImageStyle } from "../../graphics/image/render";
import type { Source } from "../../graphics/image/source";
import { KINDS } from "../kinds";

/** A node's own picture, which is decoded again only when its file or its style has changed. */
export class FixedPicture {
  private kept?: { key: string; picture: Picture };

  constructor(private readonly source: Source) {}

  get(style: ImageStyle, screen: Screen): Picture | PendingPicture {
    const key = JSON.stringify([style, this.source.kind === "path" && versionOf(this.source.path)]);
    if (this.kept?.key === key) return this.kept.picture;
    const made = KINDS.image(this.source, style, screen);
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

/**
 * What changes when the file does. The call is synchronous, which takes microseconds: if it ran in the background,
 * the first trigger after a change would show the old picture.
 */
function versionOf(path: string): number[] | undefined {
  try {
    const { ino, size, mtimeMs, ctimeMs } = fs.statSync(path);
    return [ino, size, mtimeMs, ctimeMs];
  } catch {
    // Reading the file will say what is wrong with it.
    return undefined;
  }
}
