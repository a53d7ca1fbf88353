// What the process runs that draws intricate SVGs. It ends itself as soon as a drawing takes too much memory.
import { messageOf } from "../../input/errors";
import type { Size } from "../box";
import { asBuffer } from "./bytes";
import type { Placement } from "./layout";
import { type DrawnSvg, drawSvg } from "./sharp-decoder";

export interface SvgJob {
  readonly xml: Uint8Array;
  readonly placement: Placement;
  readonly screen: Size;
  /** How far this process may grow from its size at the start. */
  readonly mostBytes: number;
}

export type SvgReply = (DrawnSvg | { readonly refusal: string }) & { readonly grownBytes: number };

const startBytes = process.memoryUsage.rss();
const grownBytes = (): number => process.memoryUsage.rss() - startBytes;

/** An ordinary exit would wait for the thread that draws. */
function end(): void {
  process.kill(process.pid, "SIGKILL");
}

async function answer({ xml, placement, screen, mostBytes }: SvgJob): Promise<void> {
  const watch = setInterval(() => {
    if (grownBytes() > mostBytes) end();
  }, 1);
  const result = await drawSvg(asBuffer(xml), placement, screen).catch((error: unknown) => ({
    refusal: messageOf(error),
  }));
  clearInterval(watch);
  process.send?.({ ...result, grownBytes: grownBytes() } satisfies SvgReply);
}

process.on("message", (job: SvgJob) => void answer(job)).on("disconnect", end);
