// Numbers in a font's tables, where any offset may point outside.
import { FontError } from "../face";

export function fail(reason: string): never {
  throw new FontError(reason);
}

export function u8(data: Buffer, at: number): number {
  return at >= 0 && at < data.length ? data[at] : fail("it is cut off or damaged");
}

export function i8(data: Buffer, at: number): number {
  return (u8(data, at) << 24) >> 24;
}

export function u16(data: Buffer, at: number): number {
  return u8(data, at) * 0x100 + u8(data, at + 1);
}

export function i16(data: Buffer, at: number): number {
  return (u16(data, at) << 16) >> 16;
}

export function u32(data: Buffer, at: number): number {
  return u16(data, at) * 0x10000 + u16(data, at + 2);
}
