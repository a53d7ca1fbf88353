// The character sets in which bitmap fonts number their glyphs.
const LAST_ASCII = 0x7e;

/** X11's names for the sets of two bytes a character, and an encoding that holds each with the high bits set. */
const TWO_BYTE_SETS = [
  [/^jisx0208/, "euc-jp"],
  [/^gb2312/, "gbk"],
  [/^ks[cx](5601|1001)/, "euc-kr"],
] as const;

/** Gives the code point of a glyph's number, or undefined if that is not known. */
export type Charset = (code: number) => number | undefined;

/** `name` is X11's registry and encoding, such as ISO8859-2. Unknown sets are taken to agree in ASCII alone. */
export function charsetOf(name: string): Charset {
  const lower = name.toLowerCase();
  if (/^(-|iso-?10646|unicode|iso-?8859-1$)|fontspecific/.test(lower)) return (code) => code;
  const twoByteSet = TWO_BYTE_SETS.find(([pattern]) => pattern.test(lower))?.[1];
  const decoder = decoderOf(twoByteSet ?? lower.replace(/^(microsoft|ibm)-(?=cp)|(?<=^big5).*/, ""));
  return (code) => {
    if (code <= LAST_ASCII) return code;
    const wide = twoByteSet ? code | 0x8080 : code;
    const text = decoder?.decode(Uint8Array.from(wide > 0xff ? [wide >> 8, wide] : [wide]));
    return text?.length === 1 && text !== "\ufffd" ? text.charCodeAt(0) : undefined;
  };
}

function decoderOf(label: string): InstanceType<typeof TextDecoder> | undefined {
  try {
    return new TextDecoder(label);
  } catch {
    return undefined;
  }
}
