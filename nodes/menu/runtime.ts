import { type Receipt, withoutAnswer } from "../../src/display/receipt";
import { messageOf } from "../../src/input/errors";
import { readFields } from "../../src/input/fields";
import { keyName } from "../../src/input/keys";
import { menuValues } from "../../src/node-red/displays";
import type { BehaviourFactory } from "../../src/node-red/flow-node";
import { drawMenu } from "../../src/screen/menu/draw";
import { ItemValues } from "../../src/screen/menu/item-values";
import { Menu } from "../../src/screen/menu/menu";
import { Timers } from "../../src/system/timers";
import { menuFields } from "./config";

export const menuBehaviour: BehaviourFactory = (config, display, node) => {
  const settings = readFields(menuFields, config);
  const { items, page, closeSeconds } = settings;
  const values = menuValues.get(node.id) ?? new ItemValues();
  menuValues.set(node.id, values);
  values.keepFor(items);
  const menu = new Menu(items, values);
  const timers = new Timers((error) => node.error(messageOf(error)));
  const closing = timers.create();

  const draw = (receipt: Receipt): void =>
    display.draw(
      { page, layer: 0, position: "" },
      drawMenu(menu, settings, display.settings.screen),
      receipt,
    );

  /** The receipt goes with the step that changes the glass. The two steps make one frame. */
  const show = (receipt: Receipt): void => {
    if (menu.isOpen) display.showPage({ inFront: page }, withoutAnswer(node.id));
    draw(menu.isOpen ? receipt : withoutAnswer(node.id));
    if (!menu.isOpen) display.showPage({ inFront: false }, receipt);
    if (!menu.isOpen || closeSeconds === 0) closing.clear();
    else closing.set(closeSeconds * 1000, close);
  };
  const close = (): void => {
    menu.close();
    show(withoutAnswer(node.id));
  };

  return {
    role: { pages: [page], drawsAtOnce: true },
    onMessage(msg, { finished }, send) {
      // The message itself is not passed on.
      const receipt = { ...withoutAnswer(node.id), finished };
      if (values.hear(items, msg.topic, msg.payload)) {
        if (menu.isOpen) draw(receipt);
        else finished();
        return;
      }
      const key = keyName(msg.payload, "payload");
      // Nobody should act on a menu that they cannot see, as in its sleep or behind an alert.
      const isBlind = display.isResting || (menu.isOpen && display.showsAlert);
      const isPassedOn = !menu.isOpen && key !== "enter";
      const chosen = isBlind ? undefined : menu.press(key);
      if (chosen) send([chosen, null]);
      if (isPassedOn && !isBlind) send([null, msg]);
      const staysClosed = !menu.isOpen && (isPassedOn || isBlind);
      display.setAsleep("wake", staysClosed ? receipt : withoutAnswer(node.id));
      if (!staysClosed) show(receipt);
    },
    onStop: () => timers.stop(),
  };
};
