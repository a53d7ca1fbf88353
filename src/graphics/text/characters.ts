/** A built-in font draws this character in place of one that it lacks. */
export const PLACEHOLDER = 0xfffd;
const FIRST_MARK = 0x300;
const LAST_KEPT = 0xffff;
const [YES, NO] = [1, 2];

export function codePointsOf(text: string): number[] {
  const codePoints: number[] = [];
  for (const character of text) codePoints.push(character.codePointAt(0) ?? 0);
  return codePoints;
}

/** Joiners, direction marks and variation selectors: they steer their neighbours and have no shape. */
export const isInvisible = classOf(/\p{Default_Ignorable_Code_Point}/u);

/** Accents and points, which sit on the character before them. */
export const isMark = classOf(/\p{Mn}/u);

/** Each character of a text is asked about many times, and looking an answer up is much quicker than the pattern. */
function classOf(pattern: RegExp): (codePoint: number) => boolean {
  let answers: Uint8Array | undefined;
  return (codePoint) => {
    if (codePoint < FIRST_MARK) return false;
    if (codePoint > LAST_KEPT) return pattern.test(String.fromCodePoint(codePoint));
    answers ??= new Uint8Array(LAST_KEPT + 1);
    answers[codePoint] ||= pattern.test(String.fromCodePoint(codePoint)) ? YES : NO;
    return answers[codePoint] === YES;
  };
}
