// The emulated module behind a virtual display.
import { encodeSetup } from "../controllers/command";
import { emulateCustom, type EmulatedModule, emulateModule } from "../emulator";
import { Bitmap } from "../graphics/bitmap";
import { CUSTOM_MODULE } from "../modules/catalogue";
import type { Panel } from "../modules/panel";
import type { DeviceSettings } from "./settings";

export function emulate({ module, controller, setup, pump, vcc, segmentsPerPixel }: Panel): EmulatedModule {
  if (module.id !== CUSTOM_MODULE) return emulateModule(module.id, { externalVcc: vcc === "external" });
  return emulateCustom({
    chip: controller.id,
    width: module.width * segmentsPerPixel,
    height: module.height,
    init: encodeSetup(controller.commands, { ...setup, pump: vcc === "internal" ? pump?.on : pump?.off }),
    columnOffset: module.columnOffset ?? 0,
    rowOffset: module.rowOffset ?? 0,
  });
}

/** The emulated glass as someone sees it who has mounted the module to suit its rotation. */
export function viewOf(emulated: EmulatedModule, { screen, orientation, panel }: DeviceSettings): Bitmap {
  const glass = emulated.picture();
  const across = emulated.width / panel.module.width;
  const down = emulated.width;
  const right = (panel.module.width - 1) * across;
  const bottom = (emulated.height - 1) * down;
  const [origin, stepX, stepY] = [
    [0, across, down],
    [right, down, -across],
    [right + bottom, -across, -down],
    [bottom, -down, across],
  ][orientation.rotation / 90];
  const view = new Bitmap(screen);
  for (let y = 0, index = 0; y < screen.height; y++) {
    for (let x = 0; x < screen.width; x++) view.pixels[index++] = glass[origin + x * stepX + y * stepY];
  }
  return view;
}
