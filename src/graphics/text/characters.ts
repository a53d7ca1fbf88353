/** A built-in font draws this character in place of one that it lacks. */
export const PLACEHOLDER = 0xfffd;

export function codePointsOf(text: string): number[] {
  const codePoints: number[] = [];
  for (const character of text) codePoints.push(character.codePointAt(0) ?? 0);
  return codePoints;
}

/** Joiners, direction marks and variation selectors: they steer their neighbours and have no shape. */
export function isInvisible(codePoint: number): boolean {
  return codePoint > 0x2ff && /\p{Default_Ignorable_Code_Point}/u.test(String.fromCodePoint(codePoint));
}

/** Accents and points, which sit on the character before them. */
export function isMark(codePoint: number): boolean {
  return codePoint > 0x2ff && /\p{Mn}/u.test(String.fromCodePoint(codePoint));
}
