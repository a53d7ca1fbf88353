import type { Wiring } from "../bus/wiring";
import type { Screen } from "../graphics/drawing";
import type { Panel } from "../modules/panel";

export interface Orientation {
  readonly rotation: number;
  readonly mirror: boolean;
  readonly swapPairs: boolean;
}

/** The part of a display's settings that concerns its module. */
export interface DeviceSettings {
  readonly panel: Panel;
  /** Not set for a virtual display. */
  readonly wiring?: Wiring;
  readonly orientation: Orientation;
  readonly screen: Screen;
  readonly maxFps: number;
  /** 0 turns the refresh off. */
  readonly refreshSeconds: number;
  readonly onStop: "off" | "keep";
}
