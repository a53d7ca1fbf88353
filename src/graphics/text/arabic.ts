const FIRST_FORM = 0xfb50;
const LAST_FORM = 0xfefc;
const TATWEEL = "\u0640";
const MARKS = /\p{Mn}/gu;

/** For each letter, and for lam with alef: its isolated and final form, then initial and medial if it has them. */
let forms: Map<string, string[]> | undefined;

/** Unicode lists a letter's forms side by side in that order, and each normalises to the letter. */
function listForms(): Map<string, string[]> {
  const found = new Map([[TATWEEL, Array<string>(4).fill(TATWEEL)]]);
  for (let code = FIRST_FORM; code <= LAST_FORM; code++) {
    const form = String.fromCharCode(code);
    const letter = form.normalize("NFKC");
    if (letter === form) continue;
    const known = found.get(letter) ?? [];
    const follows = known.at(-1) === String.fromCharCode(code - 1);
    found.set(letter, follows ? [...known, form] : [form]);
  }
  return found;
}

/** Gives each Arabic letter the form that joins it to its neighbours, where the font has that form. */
export function joinArabic(line: string, hasGlyph: (codePoint: number) => boolean): string {
  return line.replace(/(?:[\u0621-\u064a\u0671-\u06d3]\p{Mn}*)+/gu, (word) => {
    const table = (forms ??= listForms());
    const clusters = word.match(/(?:\u0644[\u0622\u0623\u0625\u0627]|.)\p{Mn}*/gu) ?? [];
    const letters = clusters.map((cluster) => (cluster.length > 1 ? cluster.replace(MARKS, "") : cluster));
    const choices = letters.map((letter) => table.get(letter) ?? []);
    const joinsNext = (i: number): boolean =>
      i >= 0 && i + 1 < choices.length && choices[i].length === 4 && choices[i + 1].length > 1;
    const joined = clusters.map((cluster, i) => {
      const form = choices[i].at((joinsNext(i) ? 2 : 0) + (joinsNext(i - 1) ? 1 : 0));
      return form && hasGlyph(form.charCodeAt(0)) ? form + cluster.slice(letters[i].length) : cluster;
    });
    return joined.join("");
  });
}
