// Opens Node-RED's editor in a real Chromium.
const fs = require("node:fs");
const path = require("node:path");
const { skipFor } = require("./skip");

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];
/** Keeps Chromium from looking for updates and the like. */
const OFFLINE = [
  "--disable-gpu",
  "--disable-quic",
  "--disable-background-networking",
  "--disable-component-update",
];

/** Ace loads, and opens with each dialog, in a fraction of Monaco's time. */
const EDITOR_THEME = { tours: false, palette: { catalogues: [] }, codeEditor: { lib: "ace" } };

/** The browser that CHROMIUM names, or else the first on PATH. */
function findChromium() {
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => path.join(folder, name)));
  return process.env.CHROMIUM || onPath.find((file) => fs.existsSync(file));
}

/** Skips the mocha test or suite where there is no Chromium. In CI that is a failure. */
function requireBrowser(mochaContext) {
  if (!findChromium()) skipFor("there is no Chromium on PATH, and CHROMIUM names none", mochaContext);
}

function launchBrowser() {
  return require("playwright-core").chromium.launch({ executablePath: findChromium(), args: OFFLINE });
}

/**
 * Resolves with a Playwright page once the editor has loaded its flows. `page.scriptErrors` collects what scripts
 * throw, and what Node-RED catches from a node's editor code and only logs.
 */
async function openEditor(browser, url, options = {}) {
  const page = await browser.newPage({ viewport: { width: 1400, height: 900 }, locale: "en-US", ...options });
  page.setDefaultTimeout(10_000);
  page.scriptErrors = [];
  page.on("pageerror", (error) => page.scriptErrors.push(error.stack ?? String(error)));
  page.on("console", (message) => {
    if (/^(onedit|Definition error|Validation error|registerType|\[@oled)/.test(message.text()))
      page.scriptErrors.push(message.text());
  });
  await page.goto(url);
  await page.locator(".red-ui-palette-node[data-palette-type='oled-text']").waitFor({ state: "attached" });
  await page.locator("#red-ui-loading-progress").waitFor({ state: "hidden" });
  return page;
}

/** Playwright waits for what it clicks to stand still. */
async function stopAnimations(page) {
  await page.addStyleTag({ content: "* { transition: none !important }" });
  await page.evaluate("jQuery.fx.off = true");
}

/** The picture on a canvas, as `{ width, height, pixels }`. */
async function readCanvas(locator) {
  const { width, height, greys } = await locator.evaluate((canvas) => {
    const { width, height } = canvas;
    const rgba = width ? canvas.getContext("2d").getImageData(0, 0, width, height).data : [];
    return { width, height, greys: Array.from(rgba.filter((_, index) => index % 4 === 0)) };
  });
  return { width, height, pixels: Uint8Array.from(greys) };
}

/** What the sidebar shows of a display. The OLED tab must be open. */
async function sidebarPicture(page, displayId) {
  const canvas = page.locator(`.oled-card[data-display="${displayId}"] canvas`);
  await canvas.evaluate((found) => found.scrollIntoView({ block: "nearest" }));
  return readCanvas(canvas);
}

module.exports = {
  EDITOR_THEME,
  requireBrowser,
  launchBrowser,
  openEditor,
  stopAnimations,
  readCanvas,
  sidebarPicture,
};
