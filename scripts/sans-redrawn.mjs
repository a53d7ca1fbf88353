// Glyphs drawn anew, where Helvetica's smallest sizes are hard to read or run into their neighbours.

/** For each font, strips of glyphs side by side under their characters. The row that ends in "<" is on the baseline. */
const STRIPS = {
  "sans-8": [
    `
    0    1    2    3    4    5    6    7    8    9    : %     °   C    G    J   S    l I i f   t   r   k    e    a    s   c
    .##. ..#. .##. ###. ..#. #### .##. #### .##. .##. . ##..# .#. .### .### ..# .### # # # .## .#. ... #... .... .... ... ...
    #..# .##. #..# ...# .##. #... #... ...# #..# #..# . ##.#. #.# #... #... ..# #... # # . #.. ### #.# #..# .##. .##. .## .##
    #..# ..#. ...# .##. #.#. ###. ###. ..#. .##. #..# # ..#.. .#. #... #.## ..# .##. # # # ##. .#. ##. #.#. #..# ...# #.. #..
    #..# ..#. ..#. ...# #### ...# #..# ..#. #..# .### . ..#.. ... #... #..# ..# ...# # # # #.. .#. #.. ##.. #### .### .#. #..
    #..# ..#. .#.. ...# ..#. ...# #..# .#.. #..# ...# . .#.## ... #... #..# #.# ...# # # # #.. .#. #.. #.#. #... #..# ..# #..
    .##. ..#. #### ###. ..#. ###. .##. .#.. .##. .##. # #..## ... .### .### .#. ###. # # # #.. ..# #.. #..# .### .### ##. .## <`,
  ],
  "sans-8-bold": [
    `
    0     1     2     3     4     5     6     7     8     9     :  .  %      °   -
    .###. ..##. ####. ####. ##.## ##### .###. ##### .###. .###. .. .. ##..## .#. ...
    ##.## .###. ...## ...## ##.## ##... ##... ...## ##.## ##.## ## .. ##.##. #.# ...
    ##.## ..##. ..##. .###. ##.## ####. ####. ..##. .###. ##.## ## .. ..##.. .#. ...
    ##.## ..##. .##.. ...## ##### ...## ##.## ..##. ##.## .#### .. .. ..##.. ... ###
    ##.## ..##. ##... ...## ...## ...## ##.## .##.. ##.## ...## ## ## .##.## ... ...
    .###. ..##. ##### ####. ...## ####. .###. .##.. .###. .###. ## ## ##..## ... ... <`,
  ],
  "sans-11-bold": [
    `
    4     °
    ...## .##.
    ..### #..#
    .#.## #..#
    .#.## .##.
    #..## ....
    ##### ....
    ...## ....
    ...## .... <`,
  ],
};

/** By code point. A blank column follows each glyph. */
export function redrawnGlyphs(name) {
  const glyphs = new Map();
  for (const strip of STRIPS[name] ?? []) {
    const [characters, ...rows] = strip
      .trim()
      .split("\n")
      .map((line) => line.trim().split(/ +/));
    const ascent = rows.findIndex((row) => row.at(-1) === "<") + 1;
    characters.forEach((character, column) => {
      const dots = rows.flatMap((row, y) =>
        [...row[column]].flatMap((pixel, x) => (pixel === "#" ? [[x, y - ascent]] : [])),
      );
      glyphs.set(character.codePointAt(0), { advance: rows[0][column].length + 1, dots });
    });
  }
  return glyphs;
}
