const { SIXTEEN_GREYS } = require("../../build/src/graphics/pixel-format");
const { assertSamePicture, assertShows } = require("../support/art");
const { draw, MONO } = require("./support");

describe("shapes", () => {
  it("draws a line with both its ends", () => {
    assertShows(draw({ shape: "line", x0: 0, y0: 0, x1: 6, y1: 2 }), "##..... ..###.. .....##");
    assertShows(draw({ shape: "line", x0: 1, y0: 3, x1: 0, y1: 0 }), "#. #. .# .#");
    assertShows(draw({ shape: "line", x0: 0, y0: 0, x1: 0, y1: 0 }), "#");
  });

  it("draws rectangles outlined, filled and with round corners", () => {
    const box = { shape: "rectangle", x: 0, y: 0, width: 6, height: 4 };
    assertShows(draw(box), "###### #....# #....# ######");
    assertShows(draw({ ...box, fill: true }), "###### ###### ###### ######");
    assertShows(draw({ ...box, radius: 1 }), ".####. #....# #....# .####.");
    assertShows(draw({ ...box, radius: 99, fill: true }), ".####. ###### ###### .####.");
    assertShows(draw({ ...box, width: 0 }), ".");
  });

  it("draws circles", () => {
    const circle = { shape: "circle", x: 3, y: 3, radius: 3 };
    assertShows(draw(circle), "..###.. .#...#. #.....# #.....# #.....# .#...#. ..###..");
    assertShows(draw({ ...circle, fill: true }), "..###.. .#####. ####### ####### ####### .#####. ..###..");
    assertShows(draw({ ...circle, radius: 0 }), "#", { x: 3, y: 3 });
  });

  it("draws an arc clockwise from three o'clock, and a filled one as a slice", () => {
    const arc = { shape: "arc", x: 3, y: 3, radius: 3 };
    assertShows(draw({ ...arc, start: 0, end: 90 }), "...# ...# ..#. ##..", { x: 3, y: 3 });
    assertShows(draw({ ...arc, start: 180, end: 0 }), "..###.. .#...#. #.....# #.....#");
    assertShows(draw({ ...arc, start: -90, end: 0, fill: true }), "##.. ###. #### ####", { x: 3 });
    assertShows(
      draw({ ...arc, start: 90, end: 360, fill: true }),
      "..###.. .#####. ####### ####### ####... .###... ..##...",
    );
  });

  it("takes a whole turn for a circle and no turn for nothing", () => {
    const arc = { shape: "arc", x: 9, y: 9, radius: 8 };
    assertSamePicture(draw({ ...arc, start: 30, end: 390 }), draw({ ...arc, shape: "circle" }));
    assertShows(draw({ ...arc, start: 45, end: 45, fill: true }), ".");
  });

  it("closes and fills polygons, concave ones too", () => {
    const notched = { shape: "polygon", points: [0, 0, 3, 3, 6, 0, 6, 5, 0, 5] };
    assertShows(draw(notched), "#.....# ##...## #.#.#.# #..#..# #.....# #######");
    assertShows(draw({ ...notched, fill: true }), "#.....# ##...## ###.### ####### ####### #######");
  });

  it("uses greys where the glass has them, and the nearer of dark and lit where not", () => {
    const pixels = [0.2, "#888", "white", true, 7, "black"].map((color, x) => [x, 0, color]);
    assertShows(draw(pixels, { screen: { ...MONO, format: SIXTEEN_GREYS } }), "38###.");
    assertShows(draw(pixels), ".####.");
  });

  it("draws relative to the node's box and clips to it", () => {
    const config = { x: "5", y: "2", width: "3", height: "2" };
    const shapes = [{ x: -9, y: -9, w: 99, h: 99 }, [0, 0, 0]];
    assertShows(draw(shapes, { config }), ".## ###", { x: 5, y: 2 });
  });
});
