// The ioctls that read and set the levels of requested GPIO lines (linux/gpio.h).

export const GET_VALUES = 0xc010b40e;
export const SET_VALUES = 0xc010b40f;

/** Their argument, for all `count` lines of a request. It starts with the levels, the first line's in bit 0. */
export function lineValues(count: number, levels: number): Buffer {
  const values = Buffer.alloc(16);
  values.writeUInt32LE(levels, 0);
  values.writeUInt32LE(2 ** count - 1, 8);
  return values;
}
