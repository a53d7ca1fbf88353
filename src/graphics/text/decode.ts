import { isUtf8 } from "node:buffer";

/** Bytes 0x80 to 0x9F of Windows-1252. Some Node versions' TextDecoder takes that name for Latin-1. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** UTF-16 if the bytes start with its mark, UTF-8 if they are valid as that, or else Windows-1252. */
export function decodeText(bytes: Buffer): string {
  const mark = bytes.toString("hex", 0, 3);
  if (mark.startsWith("fffe")) return bytes.toString("utf16le", 2);
  if (mark.startsWith("feff")) {
    const swapped = Buffer.from(bytes.subarray(2, bytes.length & ~1)).swap16();
    return swapped.toString("utf16le");
  }
  if (mark === "efbbbf") return bytes.toString("utf8", 3);
  if (isUtf8(bytes)) return bytes.toString("utf8");
  return bytes.toString("latin1").replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252[byte.charCodeAt(0) - 0x80]);
}
