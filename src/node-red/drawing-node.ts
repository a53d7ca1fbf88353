import { readFields } from "../input/fields";
import { placeFields } from "../screen/fields/place";
import { type PainterFactory, placeOf } from "../screen/painter";
import type { BehaviourFactory } from "./flow-node";
import { savedPosition } from "./position";
import { surroundingsOf } from "./surroundings";

export function drawingBehaviour(createPainter: PainterFactory): BehaviourFactory {
  return (config, display, node) => {
    const { screen } = display.settings;
    const placed = { ...config, ...savedPosition(config, screen) };
    const paint = createPainter(placed, screen, surroundingsOf(display.settings, node));
    const place = placeOf(readFields(placeFields, placed));
    return {
      role: { pages: [place.page], place },
      onMessage(msg, receipt) {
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
