import type { BehaviourFactory } from "./flow-node";
import type { PainterFactory } from "../screen/painter";
import { savedPosition } from "./position";

export function drawingBehaviour(createPainter: PainterFactory): BehaviourFactory {
  return (config, display, node) => {
    const { screen } = display.settings;
    const paint = createPainter({ ...config, ...savedPosition(config, screen) }, screen);
    return {
      onMessage(msg, receipt) {
        const { page, position, drawing } = paint(msg);
        display.draw(page, { node, position }, drawing, receipt);
      },
      onClose: () => display.framebuffer.retire(node),
    };
  };
}
