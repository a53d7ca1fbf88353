// The deployed oled-buttons nodes, as the sidebar's routes know them.

export interface Keypad {
  readonly id: string;
  readonly name: string;
  readonly displayId?: string;
  readonly keys: readonly string[];
  press(key: string): void;
}

/** By the node's id. */
export const keypads = new Map<string, Keypad>();
