import type { Bus } from "../bus/bus";
import { HardwareBus } from "../bus/hardware";
import { VirtualBus } from "../bus/virtual";
import { placeOf } from "../bus/wiring";
import type { EmulatedModule } from "../emulator";
import { Bitmap } from "../graphics/bitmap";
import { wholeOf } from "../graphics/box";
import type { Timers } from "../system/timers";
import type { Look } from "./look";
import { Driver } from "./driver";
import { powerDown } from "./power-down";
import type { DeviceSettings } from "./settings";
import { emulate, viewOf } from "./virtual";

/** Node-RED has to stop within five seconds, whatever the bus does. */
const STOP_DEADLINE_MS = 4000;
/** Closing waits for transfers under way. One that takes longer than this is left to be closed when it returns. */
const CLOSE_DEADLINE_MS = 500;

/** By place on the board: modules that were left lit at a redeploy, with what they were set up for and show. */
const keptLit = new Map<string, { readonly setUpFor: string; readonly frame: Bitmap }>();

export interface DeviceOptions {
  readonly settings: DeviceSettings;
  readonly timers: Timers;
  readonly frame: Bitmap;
  readonly look: Look;
  readonly placeIsFree: Promise<void>;
  readonly onConnection: () => void;
}

/** The module behind a display, real or emulated, from deploy to stop. */
export class Device {
  readonly driver: Driver;
  readonly emulated?: EmulatedModule;
  private readonly bus: Bus;

  constructor(private readonly options: DeviceOptions) {
    const { settings, frame } = options;
    if (settings.wiring) this.bus = new HardwareBus(settings.wiring, settings.panel.timing.resetPulse);
    else this.bus = new VirtualBus((this.emulated = emulate(settings.panel)));
    this.driver = new Driver({ ...options, bus: this.bus, picture: frame, isLit: this.takeOver() });
  }

  /** What the glass shows, apart from the contrast. A real module cannot be read, so for it this is what it was given. */
  view({ asleep, inverted }: Look): Bitmap {
    const { settings, frame } = this.options;
    if (this.emulated) return viewOf(this.emulated, settings);
    const view = new Bitmap(frame);
    if (asleep) return view;
    view.copyFrom(frame, wholeOf(frame));
    if (inverted) view.fill(0, 0, view.width, view.height, "invert");
    return view;
  }

  async stop(): Promise<void> {
    await within(STOP_DEADLINE_MS, this.leave());
    await within(CLOSE_DEADLINE_MS, this.bus.close());
  }

  private async leave(): Promise<void> {
    const { wiring, onStop } = this.options.settings;
    const isLit = await this.driver.stop(onStop === "keep");
    if (onStop === "off")
      await powerDown(this.driver.sequencer, this.bus, this.driver.connection.state === "online");
    else if (isLit && wiring)
      keptLit.set(placeOf(wiring), { setUpFor: this.setUpFor(), frame: this.options.frame });
  }

  /** Returns whether the module is still lit from the last deploy, and if so goes on with its picture. */
  private takeOver(): boolean {
    const { settings, frame } = this.options;
    if (!settings.wiring) return false;
    const place = placeOf(settings.wiring);
    const kept = keptLit.get(place);
    keptLit.delete(place);
    if (kept?.setUpFor !== this.setUpFor()) return false;
    if (kept.frame.width === frame.width) frame.copyFrom(kept.frame, wholeOf(frame));
    return true;
  }

  private setUpFor(): string {
    const { panel, wiring } = this.options.settings;
    const { controller, module, setup, vcc } = panel;
    return JSON.stringify([controller.id, module.width, module.height, setup, vcc, { ...wiring, spiHz: 0 }]);
  }
}

async function within(ms: number, work: Promise<void>): Promise<void> {
  let timer: NodeJS.Timeout | undefined;
  try {
    await Promise.race([work, new Promise((resolve) => (timer = setTimeout(resolve, ms)))]);
  } finally {
    clearTimeout(timer);
  }
}
