import type { Setup } from "../controllers/command";
import type { Controller, Timing, WiredBus } from "../controllers/controller";

export type Supply = "internal" | "external";

/** A piece of glass on a chip. */
export interface Module {
  readonly id: string;
  /** The name that people know it by. */
  readonly title: string;
  readonly controller: Controller;
  readonly width: number;
  readonly height: number;
  /** Where the glass starts in RAM, in pixels. */
  readonly columnOffset?: number;
  readonly rowOffset?: number;
  readonly segmentsPerPixel?: number;
  /** Set where the module brings out fewer buses than its chip has. */
  readonly buses?: readonly WiredBus[];
  /** Set where the module has no pins for its chip's charge pump. */
  readonly lacksPumpPins?: true;
  /** The pin for 3.3 V, where that is not VDD. */
  readonly logicSupplyPin?: string;
  /** Set where the module's datasheet asks for other delays than the chip's. */
  readonly timing?: Partial<Timing>;
  /** The multiplex ratio follows from the size, unless it is given here. */
  readonly init: Setup;
  /** Replaces values of `init` when a module that usually runs on its pump is fed from outside. */
  readonly initWithoutPump?: Setup;
}

type Entry<Chip extends Controller> = Omit<Module, "id" | "controller" | "init"> & {
  readonly id?: string;
  readonly init: Setup<keyof Chip["commands"] & string>;
};

/** Checks the init's names against the chip's commands. A generic panel is named after its chip and size. */
export function defineModule<Chip extends Controller>(controller: Chip, entry: Entry<Chip>): Module {
  return { id: `${controller.id}-${entry.width}x${entry.height}`, controller, ...entry };
}

export function busesOf(module: Module): readonly WiredBus[] {
  return module.buses ?? module.controller.buses;
}
