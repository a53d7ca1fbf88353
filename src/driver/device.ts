import type { Bus } from "../bus/bus";
import { createBus } from "../bus/create";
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
    if (settings.wiring) this.bus = createBus(settings.wiring, settings.panel.timing.resetPulse);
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
    const { settings, frame } = this.options;
    const isLeftLit = await within(STOP_DEADLINE_MS, Promise.race([this.leave(), this.driver.untilHang()]));
    if (isLeftLit && settings.wiring)
      keptLit.set(placeOf(settings.wiring), { setUpFor: this.setUpFor(), frame });
    // A device that fails to close has been given up all the same.
    await within(
      CLOSE_DEADLINE_MS,
      this.bus.close().catch(() => undefined),
    );
  }

  /** Returns whether the module is left lit. */
  private async leave(): Promise<boolean> {
    const { driver } = this;
    if (this.options.settings.onStop === "keep") return driver.stop(true);
    await driver.stop(false);
    await powerDown(driver.sequencer, this.bus, driver.connection.state === "online");
    return false;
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

/** Resolves with nothing if the time runs out. */
async function within<T>(ms: number, work: Promise<T>): Promise<T | undefined> {
  let timer: NodeJS.Timeout | undefined;
  try {
    return await Promise.race([
      work,
      new Promise<undefined>((resolve) => (timer = setTimeout(resolve, ms, undefined))),
    ]);
  } finally {
    clearTimeout(timer);
  }
}
