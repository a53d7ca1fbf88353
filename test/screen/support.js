const { assertSamePicture, litCount } = require("../support/art");
const { PAINTERS } = require("../../build/src/screen/painters");
const { paintSprites } = require("../support/sprites");
const { settle } = require("../support/clock");
const { startFlow } = require("../support/flow");

const FONT = "6x10";

/** What drawing nodes make of these payloads. A string is a text, and `node` names any other node than oled-text. */
function drawn(screen, ...payloads) {
  const sprites = payloads.flatMap((given) => {
    const { node = "text", ...payload } = typeof given === "string" ? { text: given } : given;
    return PAINTERS[node]({ font: FONT }, screen)({ payload }).drawing.sprites;
  });
  return paintSprites(sprites, screen);
}

let screens = 0;

/** Deploys a screen with an id of its own, since values survive by id. */
async function startScreen(elements, settings = {}, { nodes = [], display = {}, pass } = {}) {
  const id = `screen${++screens}`;
  const flow = await startFlow(
    [{ id, type: "oled-screen", font: FONT, elements, ...settings }, ...nodes],
    display,
  );
  await (pass ? pass(0.001) : new Promise((resolve) => flow.display.device.driver.whenShown(resolve)));
  await settle();
  return {
    flow,
    id,
    send: (payload, properties) => flow.send(id, payload, properties),
    redeploy: (changes) => flow.deploy({ [id]: changes }).then(settle),
    shows: (...payloads) => assertSamePicture(flow.glass(), drawn(flow.display.settings.screen, ...payloads)),
    lit: () => litCount(flow.glass()),
  };
}

module.exports = { startScreen, drawn };
