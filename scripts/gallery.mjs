// Draws docs/gallery.md and its pictures with the nodes' own painters. It needs a build.
import fs from "node:fs";
import path from "node:path";
import prettier from "prettier";
import sharp from "sharp";
import { PAINTERS } from "../build/src/screen/painters/index.js";
import { Bitmap } from "../build/src/graphics/bitmap.js";
import { ONE_BIT } from "../build/src/graphics/pixel-format.js";
import { paintPatches, patchesOf } from "../build/src/graphics/sprite.js";
import { drawTestCard } from "../build/src/graphics/test-card.js";
import { replaceOutput, ROOT } from "./build-files.mjs";
import { SECTIONS } from "./gallery-scenes.mjs";

const ZOOM = 2;
/** Dark pixels around the glass, so that a lit edge shows on a white page. */
const BEZEL = 3;

async function render(scene, screen) {
  const bitmap = new Bitmap(screen);
  for (const [kind, settings, payload] of scene(screen)) {
    if (kind === "test-card") {
      drawTestCard(bitmap);
      continue;
    }
    const { drawing } = PAINTERS[kind](settings ?? {}, screen)({ payload });
    const { sprites } = drawing.kind === "pending" ? await drawing.load() : drawing;
    paintPatches(bitmap, patchesOf(sprites, screen));
  }
  return bitmap;
}

function toPng({ width, height, pixels }) {
  return sharp(pixels, { raw: { width, height, channels: 1 } })
    .resize(width * ZOOM, height * ZOOM, { kernel: "nearest" })
    .extend(BEZEL * ZOOM)
    .toColourspace("b-w")
    .png({ compressionLevel: 9 })
    .toBuffer();
}

const moduleName = ({ width, height, format }) =>
  `${width}×${height}, ${format === ONE_BIT ? "one colour" : format.name}`;
const tableRow = (cells) => `| ${cells.join(" | ")} |`;

const files = [];
const lines = ["# Gallery", "", `The nodes drew these pictures, which are enlarged ${ZOOM} times.`];
for (const { title, about, pictures } of SECTIONS) {
  const hasTitles = pictures.length > 1;
  const { screens } = pictures[0];
  const head = [
    ...(hasTitles ? ["Name"] : []),
    ...(screens.length > 1 ? screens.map(moduleName) : ["Sample"]),
  ];
  lines.push("", `## ${title}`, "", about, "", tableRow(head), tableRow(head.map(() => "---")));
  for (const picture of pictures) {
    const cells = hasTitles ? [`\`${picture.title}\``] : [];
    for (const screen of picture.screens) {
      const file = `gallery/${picture.name}-${screen.width}x${screen.height}.png`;
      files.push({
        path: path.join(ROOT, "docs", file),
        contents: await toPng(await render(picture.scene, screen)),
      });
      cells.push(`![${picture.name}](${file})`);
    }
    lines.push(tableRow(cells));
  }
}

replaceOutput(["docs/gallery"], files);
fs.writeFileSync(
  path.join(ROOT, "docs", "gallery.md"),
  await prettier.format(lines.join("\n"), { parser: "markdown" }),
);
console.log(`${files.length} pictures, ${files.reduce((sum, file) => sum + file.contents.length, 0)} bytes`);
