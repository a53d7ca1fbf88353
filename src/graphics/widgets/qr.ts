import type * as Uqr from "uqr";
import { describe, InputError } from "../../input/errors";
import { library } from "../../system/library";
import { DARK, LIT } from "../color";
import type { WidgetCanvas, Widget } from "./widget";

const uqr = library<typeof Uqr>("uqr");

/** What the largest code holds, in digits. */
const MOST_CHARACTERS = 7089;
/** Finding the best mask takes most of the time. Beyond version 27 a code is over 128 pixels wide, and gets any mask. */
const WAYS = [{ maxVersion: 27 }, { maskPattern: 0 }];
/** The margin around a code. The standard asks for four modules, but readers manage with one. */
const QUIET_MODULES = 1;

export function qr(content: string | Uint8Array | undefined): Widget {
  return {
    size: (given, room) => {
      const side = Math.min(given.width ?? room.width, given.height ?? room.height);
      return { width: given.width ?? side, height: given.height ?? side };
    },
    draw(canvas) {
      if (content !== undefined) drawQr(canvas, content);
    },
  };
}

function encode(content: string | Uint8Array): boolean[][] {
  const tooLong = new InputError(`${describe(content)} is too long for any QR code`);
  if (content.length > MOST_CHARACTERS) throw tooLong;
  // The way through a Buffer replaces half a surrogate pair, which has no UTF-8 form.
  const data = typeof content === "string" ? Buffer.from(content).toString() : Array.from(content);
  for (const way of WAYS) {
    try {
      return uqr().encode(data, { ecc: "L", boostEcc: true, border: 0, ...way }).data;
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
    }
  }
  throw tooLong;
}

function drawQr(canvas: WidgetCanvas, content: string | Uint8Array): void {
  const { width, height } = canvas;
  const modules = encode(content);
  const side = Math.min(width, height);
  const needed = modules.length + 2 * QUIET_MODULES;
  const scale = Math.floor(side / needed);
  if (scale < 1) {
    throw new InputError(
      `the QR code of ${describe(content)} needs ${needed}×${needed} pixels, but its box is ${width}×${height}: ` +
        "shorten the text or enlarge the box",
    );
  }
  const [left, top] = [(width - side) >> 1, (height - side) >> 1];
  const margin = (side - modules.length * scale) >> 1;
  canvas.fill(left, top, side, side, LIT);
  modules.forEach((row, y) => {
    row.forEach((isDark, x) => {
      if (isDark) canvas.fill(left + margin + x * scale, top + margin + y * scale, scale, scale, DARK);
    });
  });
}
