const { toPayload } = require("./art");
const { startFlow } = require("./flow");
const { remap } = require("./glass");

/** Sparse dots, so that clearing and drawing in black show too. */
const BACKDROP = remap(128, 64, (x, y) => (x % 16 === 15 && y % 8 === 7 ? 255 : 0));

/**
 * Sends a payload to one node on a default display. It resolves with what is then to be seen, on the page that the
 * payload names, and with the message that the node passed on.
 */
async function runPayload({ type, settings, payload }) {
  const flow = await startFlow([{ ...settings, id: "node", type }, { id: "image" }, { id: "page" }]);
  const page = type === "oled-page" ? "main" : (payload?.page ?? settings.page ?? "main");
  await flow.send("image", { image: toPayload(BACKDROP), page });
  await flow.send("page", page);
  const output = await flow.send("node", payload);
  return { glass: flow.glass(), contrast: flow.module.contrast, page: flow.display.report.page, output };
}

module.exports = { BACKDROP, runPayload };
