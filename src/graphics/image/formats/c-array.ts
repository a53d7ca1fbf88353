// Pictures as C source: X bitmaps, Adafruit GFX bitmaps and what image2cpp writes. Of several, the first is read.
import type { Size } from "../../box";
import { headOf } from "../bytes";
import type { Need } from "../memory";
import { type BitOrder, packedLength, unpackBits, unpackInBestOrder } from "../packed-bits";
import { checkSize, cutOff, damaged } from "../raster";
import { bitRows, type Rows, rowsOf } from "../rows";
import { listIn, readNumbers, withoutComments } from "./number-list";

const FORMAT = "XBM or C array";
/** An array's name, and up to its opening brace. */
const DECLARATION = /\b(\w{1,200})\s{0,20}\[[^\]\n]{0,100}\][^={;]{0,100}=\s{0,200}\{/;
/** A #define or a constant, whose name may end in just the first letter of the word. */
const [WIDTH, HEIGHT] = ["width|_w", "height|_h"].map(
  (ending) =>
    new RegExp(
      `(?:#define|\\bconst\\w{0,4} [\\w ]{0,40}?)[ \\t]\\s{0,40}\\w{0,200}?(?:${ending})[ \\t=(]{1,80}(\\d+)`,
      "i",
    ),
);
const IMAGE2CPP_COMMENT = /\/\/ ?'[^\n]{0,200}', (\d+)x(\d+)px/;
/** In a comment or a name, and not the 0x of a number. */
const ANY_SIZE = /(?<!\d)([1-9]\d{0,4}) ?x ?([1-9]\d{0,4})(?!\d)/i;

export function isCArray(file: Buffer): boolean {
  const head = headOf(file);
  if (head.includes("\0")) return false;
  return WIDTH.test(head) || IMAGE2CPP_COMMENT.test(head) || DECLARATION.test(head);
}

export function readCArraySize(file: Buffer): Size {
  const head = headOf(file);
  const lead = head.split(/=\s{0,200}\{/, 1)[0];
  const [width, height] =
    IMAGE2CPP_COMMENT.exec(lead)?.slice(1) ??
    definedSize(lead) ??
    definedSize(head) ??
    ANY_SIZE.exec(lead)?.slice(1) ??
    [];
  if (!width || !height) {
    throw damaged(
      FORMAT,
      "it does not give its width and height; #define both, or send { width, height, data }",
    );
  }
  const size = { width: Number(width), height: Number(height) };
  checkSize(size);
  return size;
}

function definedSize(code: string): string[] | undefined {
  const plain = withoutComments(code);
  const [width, height] = [WIDTH, HEIGHT].map((pattern) => pattern.exec(plain)?.[1]);
  return width && height ? [width, height] : undefined;
}

/** The text is copied as it loses its comments and casts, and then each of its numbers takes four bytes. */
export function cArrayNeed(file: Buffer): Need {
  return { bytes: 9 * file.length, kind: FORMAT, cure: "Save it smaller, or as PNG" };
}

export function decodeCArray(file: Buffer): Rows {
  const size = readCArraySize(file);
  const code = withoutComments(file.toString("latin1"));
  const start = code.indexOf("{");
  if (start >= 0 && !code.includes("}", start)) throw cutOff(FORMAT);
  const numbers = readNumbers(listIn(code), `The ${FORMAT} image`);
  const lead = code.slice(Math.max(0, start - 2000), start + 1);
  const name = DECLARATION.exec(lead)?.[1] ?? "";
  const pixels = size.width * size.height;
  const isWide =
    /\b(short|uint16_t|long|uint32_t)\s[^;#]*$/.test(lead) || numbers.some((value) => value > 0xff);
  const head = headOf(file);
  if (name.endsWith("_bits") && head.includes(`${name.slice(0, -"bits".length)}width`))
    return decodeXbm(size, numbers, isWide);
  if (isWide && numbers.length === pixels)
    return decodeColors(size, numbers, /\b(long|uint32_t)\s[^;#]*$/.test(lead));

  const likely = likelyOrder(name, head);
  if (!isWide && [likely, "pages" as const].some((order) => numbers.length === packedLength(size, order))) {
    return unpackInBestOrder(size, numbers, likely);
  }
  if (numbers.length === pixels) return rowsOf({ ...size, channels: 1, data: new Uint8Array(numbers) });
  if (likely === "rows-lsb") return decodeXbm(size, numbers, isWide);
  const bytes = packedLength(size, likely);
  throw damaged(
    FORMAT,
    `${size.width}×${size.height} pixels need ${bytes} bytes, but it has ${numbers.length} numbers`,
  );
}

/** Only its habits of writing tell an XBM whose array was renamed from a bitmap for Adafruit GFX. */
function likelyOrder(name: string, head: string): BitOrder {
  if (/xbm|bits$/i.test(name)) return "rows-lsb";
  const isWrittenAsXbm = /#define\s{1,40}\w{0,200}width\s/.test(head) && !/[\s,{]0?b[01]{8}\b/i.test(head);
  return isWrittenAsXbm && !/bmp|bitmap/i.test(name) && !IMAGE2CPP_COMMENT.test(head) ? "rows-lsb" : "rows";
}

/** The lowest bit is on the left. X10 wrote 16-bit words. Some programs write numbers to spare. */
function decodeXbm(size: Size, words: Uint32Array, isX10: boolean): Rows {
  const stride = Math.ceil(size.width / (isX10 ? 16 : 8));
  if (words.length < stride * size.height) {
    throw damaged("XBM", `its size needs ${stride * size.height} numbers, but it has ${words.length}`);
  }
  if (!isX10) return unpackBits(size, words, "rows-lsb");
  return bitRows(size, (x, y) => words[y * stride + (x >> 4)] & (1 << (x & 15)));
}

/** A number for each pixel, with 5, 6 and 5 bits of red, green and blue, or with 8 of each. */
function decodeColors(size: Size, colors: Uint32Array, isLong: boolean): Rows {
  const depths = isLong || colors.some((color) => color > 0xffff) ? [8, 8, 8] : [5, 6, 5];
  const shifts = [depths[1] + depths[2], depths[2], 0];
  const data = new Uint8Array(3 * colors.length).map((_, i) => {
    const most = 2 ** depths[i % 3] - 1;
    return Math.round((((colors[Math.floor(i / 3)] >> shifts[i % 3]) & most) * 255) / most);
  });
  return rowsOf({ ...size, channels: 3, data });
}
