import { readFields } from "../input/fields";
import { placeFields } from "../screen/fields/place";
import { type PainterFactory, placeOf } from "../screen/painter";
import type { BehaviourFactory } from "./flow-node";
import { savedPosition } from "./position";

export function drawingBehaviour(createPainter: PainterFactory): BehaviourFactory {
  return (config, display) => {
    const { screen } = display.settings;
    const placed = { ...config, ...savedPosition(config, screen) };
    const paint = createPainter(placed, screen);
    const place = placeOf(readFields(placeFields, placed));
    return {
      role: { pages: [place.page], place },
      onMessage(msg, receipt) {
        const painting = paint(msg);
        display.draw(painting, painting.drawing, receipt);
      },
    };
  };
}
