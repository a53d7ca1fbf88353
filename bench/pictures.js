const { execFileSync } = require("node:child_process");
const { randomBytes } = require("node:crypto");
const fs = require("node:fs");
const path = require("node:path");
const { svg } = require("../test/image/files");
const { forkServer } = require("../test/support/ipc");
const { linkedUserDir } = require("../test/support/node-red");
const { printTable } = require("./harness");
const { blocks, cArray, gif, holding, noiseBmp, photo, png } = require("./picture-files");

const COLOR = "ssd1351-128x128";
const GREY = "ssd1363-256x128";

const FILES = {
  photo: () => photo(8160, 6120),
  progressive: () => photo(4032, 3024, { progressive: true }),
  png: () => png(8000, 8000),
  interlaced: () => png(8000, 8000, { interlaced: true }),
  smallInterlaced: () => png(4000, 3000, { interlaced: true }),
  wide: () => png(65_000, 400, { depth: 16 }),
  screenshot: () => png(1920, 1080),
  colorGif: () => gif(128, 128, 1000),
  greyGif: () => gif(256, 128, 1000),
  lossless: () => blocks(4000, 3000).webp({ lossless: true, effort: 0 }).toBuffer(),
  tiff: () => blocks(8000, 6000).tiff({ compression: "deflate", tile: true }).toBuffer(),
  avif: () => blocks(1920, 1440).avif({ effort: 0 }).toBuffer(),
  svgWithPhoto: async () => holding(await photo(1600, 1200)),
  svgWithPattern: () =>
    svg(
      '<pattern id="a" width="9000" height="9000" patternUnits="userSpaceOnUse"><circle r="9000"/></pattern>' +
        '<rect width="8" height="4" fill="url(#a)"/>',
    ),
  bmp: () => noiseBmp(8000, 8000, 4),
  cArray: () => cArray(3000, 3000),
  pixels: () => randomBytes(32_000_000),
};

/** A title, the files that are sent at once, and how they are sent: by their paths unless a form is given. */
const CASES = [
  ["JPEG, 50 MP, turned by EXIF", ["photo"]],
  ["The same with `fit: none`", ["photo"], { fields: { fit: "none" } }],
  ["Progressive JPEG, 12 MP", ["progressive"]],
  ["PNG, 64 MP", ["png"]],
  ["Interlaced PNG, 12 MP", ["smallInterlaced"]],
  ["Interlaced PNG, 64 MP", ["interlaced"]],
  ["PNG of 16 bits, 65,000 wide", ["wide"]],
  ["PNG without sharp, 2 MP", ["screenshot"], { withoutSharp: true }],
  ["GIF, 1,000 frames of 128×128 in colour", ["colorGif"]],
  ["GIF, 1,000 frames of 256×128 in grey", ["greyGif"], { module: GREY }],
  ["Lossless WebP, 12 MP", ["lossless"]],
  ["TIFF in tiles, 48 MP", ["tiff"]],
  ["AVIF, 2.8 MP", ["avif"]],
  ["SVG with a 2 MP photograph in it", ["svgWithPhoto"]],
  ["SVG with an 81 MP pattern", ["svgWithPattern"]],
  ["BMP, 64 MP in 32 MB, as a Buffer", ["bmp"], { form: "buffer" }],
  ["The same as a data URL", ["bmp"], { form: "dataUrl" }],
  ["The same as a Buffer that went through JSON", ["bmp"], { form: "json" }],
  ["C array, 7 MB", ["cArray"], { form: "buffer" }],
  ["Raw pixels, 32 MB", ["pixels"], { form: "raw" }],
  ["Four BMPs of 32 MB at once", Array(4).fill("bmp")],
  ["Four progressive JPEGs at once", Array(4).fill("progressive")],
];

/** Node's own code is in memory once, however many processes run it. */
function sharedKilobytes() {
  const status = execFileSync(process.execPath, ["-p", 'fs.readFileSync("/proc/self/status", "utf8")']);
  return Number(/RssFile:\s+(\d+)/.exec(status)[1]);
}

async function measure(userDir, paths, { module = COLOR, ...how } = {}) {
  const child = forkServer(require.resolve("./pictures-child"), { execArgv: ["--expose-gc"] });
  try {
    const display = { id: "display", type: "oled-display", module, bus: "virtual" };
    await child.call("start", userDir, [display, { id: "image", type: "oled-image" }]);
    return await child.call("show", paths, how, sharedKilobytes());
  } finally {
    await child.kill();
  }
}

/** Each picture is the first that a Node-RED gets, so it pays for sharp, a thread or a process too. */
module.exports = async function pictures() {
  const userDir = linkedUserDir();
  const pathOf = (name) => path.join(userDir, name);
  const rows = [["Picture", "Outcome", "Peak memory added (MB)", "Longest hold of the event loop (CPU ms)"]];
  try {
    for (const [name, make] of Object.entries(FILES)) fs.writeFileSync(pathOf(name), await make());
    for (const [title, names, how] of CASES) {
      const { error, addedMb, holdMs } = await measure(userDir, names.map(pathOf), how);
      rows.push([title, error ? "refused" : "shown", addedMb.toFixed(0), holdMs.toFixed(0)]);
    }
  } finally {
    fs.rmSync(userDir, { recursive: true });
  }
  printTable("The worst pictures, on a fresh Node-RED", rows);
};
