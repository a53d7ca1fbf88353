import type { BusTraits } from "../bus/bus";
import type { RamWindow } from "../controllers/addressing";
import type { Controller } from "../controllers/controller";
import type { Bitmap } from "../graphics/bitmap";
import { addChange, type Box } from "../graphics/box";
import type { CommandWriter, Step } from "./command-writer";
import type { Shift } from "./mapping";
import { Planner } from "./planner";
import { RamImage } from "./ram-image";
import type { DeviceSettings } from "./settings";
import { splitIntoRows } from "./windows";

/** A picture, and the settings that say how it lies on the glass. */
export interface Source {
  readonly settings: DeviceSettings;
  readonly picture: Bitmap;
}

/** One window of a frame. Its bytes are a copy, since the picture may change while they go out. */
interface WindowStep extends Step {
  readonly window: RamWindow;
  readonly data: Uint8Array;
}

/**
 * Keeps the chip's RAM equal to one picture, with as few bytes as it can.
 *
 * A frame counts as sent from the moment that it starts. So the next one can be planned against it while it is on the
 * wire, and follow it with hardly a pause. Whatever upsets the chip's state drops that plan.
 */
export class FrameWriter {
  private readonly controller: Controller;
  private readonly ram: RamImage;
  private readonly planner: Planner;
  /** The boxes of the picture that are not packed yet. */
  private changes: Box[] = [];
  private plan?: readonly WindowStep[];
  /** The window that the chip was last given, if that is certain. */
  private lastWindow?: RamWindow;
  private isSending = false;

  constructor(
    readonly source: Source,
    private readonly writer: CommandWriter,
    private readonly bus: BusTraits,
  ) {
    this.controller = source.settings.panel.controller;
    this.ram = new RamImage(source.settings);
    this.planner = new Planner(this.controller, bus, this.ram.glass);
  }

  /** These boxes of the picture have changed. */
  note(changes: readonly Box[]): void {
    if (changes.length === 0) return;
    this.changes = changes.reduce(addChange, this.changes);
    this.plan = this.isSending ? this.makePlan() : undefined;
  }

  shiftTo(shift: Shift): void {
    this.ram.shiftTo(shift);
    this.plan = undefined;
  }

  /** The next frame is sent whole. */
  forgetPicture(): void {
    this.ram.forget();
    this.forgetWindow();
  }

  /** The next frame starts with all its address commands. */
  forgetWindow(): void {
    this.lastWindow = this.plan = undefined;
  }

  /** Sends what has changed, and returns whether there was anything. */
  async write(): Promise<boolean> {
    const steps = this.plan ?? this.makePlan();
    this.plan = undefined;
    this.ram.confirm();
    if (steps.length === 0) return false;
    // Padding is made of commands, and on the SSD1322 any command ends a RAM write.
    this.lastWindow = this.bus.lengthMultiple === 1 ? steps.at(-1)?.window : undefined;
    const ending = this.controller.endOfWrite ? [{ commands: [this.controller.endOfWrite] }] : [];
    const rowByRow = (): Step[] => [...steps.flatMap((step) => this.rowsOf(step)), ...ending];
    this.isSending = true;
    try {
      if (!(await this.writer.send([...steps, ...ending], rowByRow))) this.forgetWindow();
      return true;
    } catch (error) {
      this.forgetPicture();
      throw error;
    } finally {
      this.isSending = false;
    }
  }

  private makePlan(): WindowStep[] {
    const { ram, planner, lastWindow } = this;
    ram.pack(this.source.picture, this.changes);
    this.changes = [];
    return planner.plan(ram.differences(planner.gap), lastWindow).map((window, index, windows) => ({
      window,
      commands: this.controller.addressing.aim(window, index ? windows[index - 1] : lastWindow),
      data: ram.bytesOf(window),
    }));
  }

  private rowsOf({ window, data }: WindowStep): Step[] {
    const rows = splitIntoRows(window);
    const length = data.length / rows.length;
    return rows.map((row, index) => ({
      commands: this.controller.addressing.aim(row, undefined),
      data: data.subarray(index * length, (index + 1) * length),
    }));
  }
}
