// A WOFF file is a TrueType or OpenType file whose tables are compressed.
import { promisify } from "node:util";
import zlib from "node:zlib";
import { fail, u16, u32 } from "./binary";

const MOST_TABLES = 200;

export function isWoff(data: Buffer): boolean {
  return data.toString("latin1", 0, 4) === "wOFF";
}

export async function unpackWoff(data: Buffer, mostBytes: number): Promise<Buffer> {
  const count = u16(data, 12);
  if (count > MOST_TABLES) fail("it is damaged");
  const directory = Buffer.alloc(12 + 16 * count);
  data.copy(directory, 0, 4, 8);
  directory.writeUInt16BE(count, 4);
  const parts: Buffer[] = [directory];
  for (let i = 0, end = directory.length; i < count; i++) {
    const [tag, start, packedLength, length] = [0, 4, 8, 12].map((at) => u32(data, 44 + 20 * i + at));
    if (start + packedLength > data.length) fail("it is cut off");
    if (end + length > mostBytes) fail(`it unpacks to more than the limit of ${mostBytes / 2 ** 20} MB`);
    const packed = data.subarray(start, start + packedLength);
    const table = packedLength < length ? await inflate(packed, length) : packed;
    [tag, 0, end, length].forEach((value, field) => directory.writeUInt32BE(value, 12 + 16 * i + 4 * field));
    const padded = Buffer.concat([table], 4 * Math.ceil(length / 4));
    parts.push(padded);
    end += padded.length;
  }
  return Buffer.concat(parts);
}

function inflate(packed: Buffer, length: number): Promise<Buffer> {
  return promisify(zlib.inflate)(packed, { maxOutputLength: length }).catch(() => fail("it is damaged"));
}
