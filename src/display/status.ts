import type { Cause } from "../driver/cause";

export interface DisplayStatus {
  readonly state: "starting" | "online" | "asleep" | "offline";
  /** Set while it is offline. */
  readonly cause?: Cause;
}

/** What the editor's sidebar shows beside the picture. */
export interface DisplayReport extends DisplayStatus {
  readonly page: string;
  readonly pages: readonly string[];
  /** From 0 to 255. */
  readonly contrast: number;
  readonly night: boolean;
  /** Both count from the deploy on. Bytes are commands and pixels, without the bus's own framing. */
  readonly framesSent: number;
  readonly bytesSent: number;
  /** Changes whenever the glass or any page may have. */
  readonly revision: number;
}
