// Takes the README's picture of the demo in the editor. Build the package first.
import { spawn } from "node:child_process";
import { once } from "node:events";
import path from "node:path";
import sharp from "sharp";
import { launchBrowser, openEditor } from "../test/support/browser.js";
import { eventually } from "../test/support/eventually.js";
import { freePort } from "../test/support/node-red.js";
import { ROOT } from "./build-files.mjs";

const VIEWPORT = { width: 1480, height: 990 };
/** Wide enough for 256 pixels at twice their size. */
const SIDEBAR_WIDTH = 580;
/** The sidebar's rates are averages over two seconds. */
const SETTLE_MS = 2500;

async function photograph(browser, url) {
  const page = await openEditor(browser, url, { viewport: VIEWPORT });
  await page.locator(".oled-card canvas").first().waitFor();
  const separator = await page.locator("#red-ui-sidebar-separator").boundingBox();
  await page.mouse.move(separator.x + separator.width / 2, 300);
  await page.mouse.down();
  await page.mouse.move(VIEWPORT.width - SIDEBAR_WIDTH, 300, { steps: 4 });
  await page.mouse.up();
  await page.mouse.move(0, 0);
  await page.waitForTimeout(SETTLE_MS);
  return page.screenshot();
}

const port = await freePort();
const url = `http://127.0.0.1:${port}/`;
const browser = await launchBrowser();
const demo = spawn(process.execPath, [path.join(ROOT, "scripts", "start.mjs")], {
  env: { ...process.env, PORT: String(port) },
  stdio: ["ignore", "ignore", "inherit"],
});
const exited = once(demo, "exit");
try {
  await eventually(() => fetch(url), 60_000);
  await sharp(await photograph(browser, url))
    .png({ palette: true, dither: 0 })
    .toFile(path.join(ROOT, "docs", "screenshot.png"));
} finally {
  demo.kill();
  await Promise.all([exited, browser.close()]);
}
