/** Bytes 0x80 to 0x9F of Windows-1252. Some Node versions' TextDecoder takes that name for Latin-1. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** UTF-16 if the bytes start with its mark, UTF-8 if they have its mark or are valid as that, or else Windows-1252. */
export function decodeText(bytes: Uint8Array): string {
  const startsWith = (...mark: number[]): boolean => mark.every((byte, index) => bytes[index] === byte);
  const pairs = bytes.subarray(0, bytes.length & ~1);
  if (startsWith(0xff, 0xfe)) return new TextDecoder("utf-16le").decode(pairs);
  if (startsWith(0xfe, 0xff)) return new TextDecoder("utf-16be").decode(pairs);
  try {
    return new TextDecoder("utf-8", { fatal: !startsWith(0xef, 0xbb, 0xbf) }).decode(bytes);
  } catch {
    return Array.from(bytes, (byte) => WINDOWS_1252[byte - 0x80] ?? String.fromCharCode(byte)).join("");
  }
}
