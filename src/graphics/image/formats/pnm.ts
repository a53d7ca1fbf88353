// PBM, PGM and PPM, each as text (P1 to P3) and in binary (P4 to P6).
import type { Size } from "../../box";
import { LIT } from "../../color";
import { HEAD_BYTES } from "../bytes";
import { checkSize, cutOff, damaged } from "../raster";
import { bitRows, type Rows } from "../rows";

interface PnmHeader extends Size {
  readonly isText: boolean;
  readonly isBitmap: boolean;
  readonly channels: number;
  readonly white: number;
  readonly dataStart: number;
}

const [TAB, LINE_FEED, RETURN, SPACE, HASH, ZERO, NINE] = [9, 10, 13, 32, 35, 48, 57];

export function isPnm(file: Buffer): boolean {
  return /^P[1-6]\s+[#\d]|^P[1-6]#/.test(file.toString("latin1", 0, 32));
}

export function readPnmHeader(file: Buffer): PnmHeader {
  const kind = file[1] - ZERO;
  const isBitmap = kind % 3 === 1;
  const numbers = new Numbers(file.subarray(0, HEAD_BYTES), 2);
  const size = { width: numbers.next(), height: numbers.next() };
  checkSize(size);
  const white = isBitmap ? 1 : numbers.next();
  if (white < 1 || white > 65_535) throw damaged("PNM", `its white must be 1 to 65535, not ${white}`);
  numbers.skipComment();
  const channels = kind % 3 === 0 ? 3 : 1;
  return { ...size, isText: kind <= 3, isBitmap, channels, white, dataStart: numbers.at + 1 };
}

export function decodePnm(file: Buffer): Rows {
  const header = readPnmHeader(file);
  const { width, height, channels, white, isText, isBitmap } = header;
  const body = file.subarray(header.dataStart);
  if (isBitmap && !isText) {
    const stride = Math.ceil(width / 8);
    if (body.length < stride * height) throw cutOff("PNM");
    return bitRows(header, (x, y) => ~body[y * stride + (x >> 3)] & (0x80 >> (x & 7)));
  }
  const count = width * height * channels;
  if (body.length < count * (!isText && white > 255 ? 2 : 1)) throw cutOff("PNM");
  const sample = sampleReader(body, header);
  const read = (row: Uint8Array, y: number): void => {
    for (let i = 0; i < row.length; i++)
      row[i] = (Math.min(sample(y * row.length + i), white) * LIT) / white + 0.5;
  };
  return { width, height, channels, read };
}

/** Samples have to be asked for in order. */
function sampleReader(body: Buffer, { isText, isBitmap, white }: PnmHeader): (index: number) => number {
  if (!isText) return white > 255 ? (i) => body.readUInt16BE(i * 2) : (i) => body[i];
  const numbers = new Numbers(body, 0);
  // The digits of a bitmap need no space between them, and 1 is black.
  return isBitmap ? () => (numbers.next(1) === 0 ? 1 : 0) : () => numbers.next();
}

/** Reads decimal numbers between white space and comments. */
class Numbers {
  constructor(
    private readonly text: Buffer,
    public at: number,
  ) {}

  next(mostDigits = Infinity): number {
    const { text } = this;
    while (text[this.at] === HASH || isSpace(text[this.at])) {
      this.skipComment();
      this.at++;
    }
    if (this.at >= text.length) throw cutOff("PNM");
    const start = this.at;
    let value = 0;
    while (this.at - start < mostDigits && text[this.at] >= ZERO && text[this.at] <= NINE) {
      value = value * 10 + text[this.at++] - ZERO;
    }
    if (this.at === start) throw damaged("PNM", "it has something else where a number belongs");
    return value;
  }

  skipComment(): void {
    const { text } = this;
    if (text[this.at] !== HASH) return;
    while (this.at < text.length && text[this.at] !== LINE_FEED && text[this.at] !== RETURN) this.at++;
  }
}

function isSpace(byte: number): boolean {
  return byte === SPACE || (byte >= TAB && byte <= RETURN);
}
