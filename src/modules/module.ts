import type { Setup } from "../controllers/command";
import type { Controller, Timing, WiredBus } from "../controllers/controller";

export type Supply = "internal" | "external";

/**
 * What a user buys: a piece of glass bonded to a chip, bare or on a board. The chip's `Controller` says which commands
 * there are, and the module says which values this glass needs and where it lies in the chip's RAM.
 */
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
  /** Some glass ties two neighbouring columns of RAM to each pixel. */
  readonly segmentsPerPixel?: number;
  /** Set where the module brings out fewer buses than its chip has. */
  readonly buses?: readonly WiredBus[];
  /** Set where the module has no pins for its chip's charge pump. */
  readonly lacksPumpPins?: true;
  /** Set where the module's datasheet asks for other delays than the chip's. */
  readonly timing?: Partial<Timing>;
  /** The values that differ from the chip's baseline. The multiplex ratio follows from the size, unless it is here. */
  readonly init: Setup;
  /** Replaces values of `init` when a module that usually runs on its pump is fed from outside. */
  readonly initWithoutPump?: Setup;
}

type Entry<C extends Controller> = Omit<Module, "id" | "controller" | "init"> & {
  readonly id?: string;
  readonly init: Setup<keyof C["commands"] & string>;
};

/** Checks the init's names against the chip's commands. A generic panel is named after its chip and size. */
export function defineModule<C extends Controller>(controller: C, entry: Entry<C>): Module {
  return { id: `${controller.id}-${entry.width}x${entry.height}`, controller, ...entry };
}

export function busesOf(module: Module): readonly WiredBus[] {
  return module.buses ?? module.controller.buses;
}
