/** How a module shows its picture. */
export interface Look {
  /** From 0 to 255. */
  readonly contrast: number;
  readonly night: boolean;
  readonly inverted: boolean;
  readonly asleep: boolean;
}
