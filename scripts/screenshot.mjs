// Takes the README's picture: the designer on one example, beside what five others show. Build the package first.
import fs from "node:fs";
import path from "node:path";
import sharp from "sharp";
import { launchBrowser, openEditor } from "../test/support/browser.js";
import { startNodeRed } from "../test/support/node-red.js";
import { filesUnder, ROOT } from "./build-files.mjs";

const VIEWPORT = { width: 1366, height: 790 };
const ZOOM = 2;
const GAP = 10;
const BEZEL = 6;
const DESIGNED = "Sensor dashboard";
/** By example, with a place on a grid whose cells are 128×64 pixels of a module. */
const SHOWN = [
  { title: "Music player on", column: 0, row: 0 },
  { title: "Solar power", column: 0, row: 1 },
  { title: "Air quality", column: 0, row: 2 },
  { title: "Weather forecast", column: 1, row: 2 },
  { title: "3D printer", column: 1, row: 3 },
];
const CELL = { width: 128 * ZOOM + 2 * BEZEL + GAP, height: 64 * ZOOM + 2 * BEZEL + GAP };
const SETTLE_MS = 600;

const example = (title) =>
  JSON.parse(
    fs.readFileSync(
      filesUnder("examples").find((file) => path.basename(file).includes(title)),
      "utf8",
    ),
  );
const idOf = (title, type) => example(title).find((node) => node.type === type).id;

function flows() {
  return [DESIGNED, ...SHOWN.map(({ title }) => title)].flatMap((title) => {
    const nodes = example(title);
    // A text that is caught in the middle of scrolling cannot be read.
    const still = (node) => (node.overflow === "scroll" ? { ...node, overflow: "ellipsis" } : node);
    return [{ id: nodes[0].z, type: "tab", label: title }, ...nodes.map(still)];
  });
}

async function photographDisplay(page, title) {
  const canvas = page.locator(`.oled-card[data-display="${idOf(title, "oled-display")}"] canvas`);
  await canvas.scrollIntoViewIfNeeded();
  await page.waitForTimeout(SETTLE_MS);
  const { url, width, height } = await canvas.evaluate((found) => ({
    url: found.toDataURL(),
    width: found.width,
    height: found.height,
  }));
  const across = ((width / 128) * CELL.width - GAP - width * ZOOM) / 2;
  const down = ((height / 64) * CELL.height - GAP - height * ZOOM) / 2;
  return sharp(Buffer.from(url.split(",")[1], "base64"))
    .resize({ width: width * ZOOM, kernel: "nearest" })
    .extend({ left: across, right: across, top: down, bottom: down, background: "black" })
    .toBuffer();
}

async function photographDesigner(page) {
  await page.evaluate((id) => RED.editor.edit(RED.nodes.node(id)), idOf(DESIGNED, "oled-screen"));
  await page.locator(".oled-frame").first().waitFor();
  await page
    .locator(".red-ui-tray")
    .getByRole("option", { name: /temperature/ })
    .first()
    .click();
  await page.mouse.move(0, 0);
  await page.waitForTimeout(SETTLE_MS);
  return sharp(await page.locator(".red-ui-tray .oled-form").screenshot())
    .extend({ left: BEZEL, right: BEZEL, top: BEZEL, bottom: BEZEL, background: "white" })
    .toBuffer();
}

const red = await startNodeRed({ flows: flows(), settings: { oledOpenSidebar: true } });
let browser;
try {
  browser = await launchBrowser();
  const page = await openEditor(browser, red.url, { viewport: VIEWPORT });
  const displays = [];
  for (const { title } of SHOWN) displays.push(await photographDisplay(page, title));
  const designer = await photographDesigner(page);

  const { width, height } = await sharp(designer).metadata();
  const size = {
    width: width + 2 * GAP + 2 * CELL.width,
    height: Math.max(height + GAP, 4 * CELL.height) + GAP,
  };
  const pieces = SHOWN.map(({ column, row }, index) => ({
    input: displays[index],
    left: width + 2 * GAP + column * CELL.width,
    top: GAP + row * CELL.height,
  }));
  await sharp({ create: { ...size, channels: 3, background: "#444" } })
    .composite([{ input: designer, left: GAP, top: GAP }, ...pieces])
    .png({ palette: true, dither: 0 })
    .toFile(path.join(ROOT, "docs", "screenshot.png"));
} finally {
  await Promise.all([browser?.close(), red.stop()]);
}
