import { Bitmap } from "../graphics/bitmap";
import { type Box, wholeOf } from "../graphics/box";
import type { Screen } from "../graphics/drawing";
import { Page } from "../graphics/page";
import { describe, InputError } from "../input/errors";
import { MAX_PAGES } from "../input/limits";
import type { Timers } from "../system/timers";
import { Stage } from "./stage";

/** The pages that nodes draw on, and the finished frame that is taken from one of them. */
export class Framebuffer {
  readonly frame: Bitmap;
  /** Shows in place of any page while it is set. */
  cover?: Page;
  private readonly stages = new Map<string, Stage>();
  private readonly blank: Page;
  /** The page that the frame was last taken from. */
  private source?: Page;

  constructor(
    private readonly screen: Screen,
    private readonly timers: Timers,
    private readonly onMotion: () => void,
  ) {
    this.frame = new Bitmap(screen);
    this.source = this.blank = new Page(screen);
  }

  /** In the order of their first drawing. */
  get pageNames(): string[] {
    return [...this.stages.keys()];
  }

  find(name: string): Stage | undefined {
    return this.stages.get(name);
  }

  findOrAdd(name: string): Stage {
    let stage = this.stages.get(name);
    if (stage) return stage;
    if (this.stages.size >= MAX_PAGES) {
      throw new InputError(
        `A display has at most ${MAX_PAGES} pages, and ${describe(name)} would be one more: use one of those it has`,
      );
    }
    this.stages.set(name, (stage = new Stage(this.screen, this.timers, this.onMotion)));
    return stage;
  }

  /** Lets the named page move, and no other. */
  play(name: string | undefined): void {
    for (const [known, stage] of this.stages) stage.setPlaying(known === name && !this.cover);
  }

  retire(node: string): void {
    for (const stage of this.stages.values()) stage.retire(node);
  }

  /** Makes the page the frame, and returns the boxes that may differ. A frame from before a redeploy stays until the first drawing. */
  takeFrame(name: string): Box[] {
    const page = this.cover ?? this.stages.get(name)?.page ?? this.blank;
    const drawn = page.takeChanges();
    const changes = page === this.source ? drawn : [wholeOf(this.screen)];
    this.source = page;
    for (const box of changes) this.frame.copyFrom(page.bitmap, box);
    return changes;
  }
}
