// X bitmaps are C source: two #define lines and an array, with the lowest bit of a number on the left.
import type { Size } from "../../box";
import { checkSize, cutOff, damaged, fromBits, type Raster } from "../raster";
import { headOf } from "../bytes";

const WIDTH = /#define[ \t]+\S{0,200}?width[ \t]+(\d+)/i;
const HEIGHT = /#define[ \t]+\S{0,200}?height[ \t]+(\d+)/i;
const COMMENTS = /\/\*[^]*?(?:\*\/|$)|\/\/.*/g;

export function isXbm(file: Buffer): boolean {
  return WIDTH.test(headOf(file));
}

export function readXbmSize(file: Buffer): Size {
  const head = headOf(file).replace(COMMENTS, " ");
  const [width, height] = [WIDTH, HEIGHT].map((pattern) => pattern.exec(head)?.[1]);
  if (!width || !height) throw damaged("XBM", "it has to #define both its width and its height");
  const size = { width: Number(width), height: Number(height) };
  checkSize(size);
  return size;
}

export function decodeXbm(file: Buffer): Raster {
  const size = readXbmSize(file);
  const code = file.toString("latin1").replace(COMMENTS, " ");
  const start = code.indexOf("{");
  const end = code.indexOf("}", start);
  if (start < 0 || end < 0) throw cutOff("XBM");
  // X10 wrote 16-bit words.
  const wordBits = /\bshort\s/.test(code.slice(0, start)) ? 16 : 8;
  const stride = Math.ceil(size.width / wordBits);
  const words = readWords(code.slice(start, end), stride * size.height);
  return fromBits(size, (x, y) => words[y * stride + Math.floor(x / wordBits)] & (1 << (x % wordBits)));
}

function readWords(list: string, count: number): Uint16Array {
  const words = new Uint16Array(Math.min(count, list.length));
  const number = /0x[\da-f]+|0b[01]+|\d+/gi;
  for (let i = 0; i < count; i++) {
    const found = number.exec(list);
    if (!found) throw damaged("XBM", `its size needs ${count} numbers, but it has ${i}`);
    words[i] = Number(found[0]);
  }
  return words;
}
