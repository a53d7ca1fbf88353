import { readFields, toWord } from "../input/fields";
import { placeFields } from "../screen/fields/place";
import { type PainterFactory, placeOf } from "../screen/painter";
import type { BehaviourFactory } from "./flow-node";
import { LastMessages, lastMessages } from "./last-messages";
import { savedPosition } from "./position";
import { surroundingsOf } from "./surroundings";

/** One message would give the preview of a chart a single point. */
const MESSAGES_OF_A_CHART = 64;

export function drawingBehaviour(createPainter: PainterFactory): BehaviourFactory {
  return (config, display, node) => {
    const { screen } = display.settings;
    const placed = { ...config, ...savedPosition(config, screen) };
    const paint = createPainter(placed, screen, surroundingsOf(display.settings, node));
    const place = placeOf(readFields(placeFields, placed));
    const last = lastMessages.get(node.id) ?? new LastMessages();
    lastMessages.set(node.id, last);
    const mostKept = "kind" in config && toWord(config.kind) === "chart" ? MESSAGES_OF_A_CHART : 1;
    return {
      role: { pages: [place.page], place },
      onMessage(msg, receipt) {
        last.keep(msg, mostKept);
        const painting = paint(msg);
        const { drawing, problem } = painting;
        display.draw(
          painting,
          drawing,
          problem ? { ...receipt, finished: (error) => receipt.finished(error ?? problem) } : receipt,
        );
      },
    };
  };
}
