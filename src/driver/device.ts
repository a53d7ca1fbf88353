import type { Bus } from "../bus/bus";
import defer * as hardware from "../bus/create";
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
import defer * as virtual from "./virtual";

/** Node-RED has to stop within five seconds, whatever the bus does. */
const STOP_DEADLINE_MS = 4000;
/** Closing waits for transfers under way. One that takes longer than this is left to be closed when it returns. */
const CLOSE_DEADLINE_MS = 500;

interface KeptModule {
  readonly setUpFor: string;
  readonly frame: Bitmap;
  /** False if it was asleep or offline. It then gets its picture back when it wakes. */
  readonly isLit: boolean;
}

/** By place on the board: the modules that `onStop: keep` left as they were, for the next deploy to take over. */
const keptModules = new Map<string, KeptModule>();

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
    if (settings.wiring) this.bus = hardware.createBus(settings.wiring, settings.panel.timing.resetPulse);
    else this.bus = new VirtualBus((this.emulated = virtual.emulate(settings.panel)));
    this.driver = new Driver({ ...options, bus: this.bus, picture: frame, isLit: this.takeOver() });
  }

  /** What the glass shows, apart from the contrast. A real module cannot be read, so for it this is what it was given. */
  view({ asleep, inverted }: Look): Bitmap {
    const settings = this.driver.trial?.settings ?? this.options.settings;
    const frame = this.driver.trial?.picture ?? this.options.frame;
    if (this.emulated) return virtual.viewOf(this.emulated, settings);
    const view = new Bitmap(frame);
    if (asleep) return view;
    view.copyFrom(frame, wholeOf(frame));
    if (inverted) view.fill(0, 0, view.width, view.height, "invert");
    return view;
  }

  async stop(): Promise<void> {
    const { wiring } = this.options.settings;
    const kept = await within(STOP_DEADLINE_MS, Promise.race([this.leave(), this.driver.untilHang()]));
    if (kept && wiring) keptModules.set(placeOf(wiring), kept);
    // A device that fails to close has been given up all the same.
    const closing = this.bus.close().catch(() => undefined);
    await within(CLOSE_DEADLINE_MS, closing);
  }

  private async leave(): Promise<KeptModule | undefined> {
    const { driver } = this;
    const { settings, frame } = this.options;
    const isKept = settings.onStop === "keep";
    const isLit = await driver.stop(isKept);
    if (isKept) return { setUpFor: this.setUpFor(), frame, isLit };
    await powerDown(driver.sequencer, this.bus, driver.connection.state === "online");
    return undefined;
  }

  /** Goes on with the picture that the last deploy kept, and returns whether the module still shows it. */
  private takeOver(): boolean {
    const { settings, frame } = this.options;
    if (!settings.wiring) return false;
    const place = placeOf(settings.wiring);
    const kept = keptModules.get(place);
    keptModules.delete(place);
    if (kept?.setUpFor !== this.setUpFor()) return false;
    if (kept.frame.width === frame.width) frame.copyFrom(kept.frame, wholeOf(frame));
    return kept.isLit;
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
