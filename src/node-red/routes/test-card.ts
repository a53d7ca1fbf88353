import { isDeepStrictEqual } from "node:util";
import { type DisplaySettings, readSettings } from "../../display/settings";
import { Bitmap } from "../../graphics/bitmap";
import { drawTestCard } from "../../graphics/test-card";
import { optional, text } from "../../input/fields";
import type { DeployedDisplay } from "../deployed-display";
import { deployedDisplays } from "../displays";
import { type Settings, TEST_CARD_SECONDS, type TestCard } from "./api";
import { pictureData } from "./pictures";
import { record, virtualDisplay } from "./request";

/** Puts the card on the display, if its module and wiring are deployed, and answers with what it should look like. */
export function testCard(body: Settings): TestCard {
  const deployed = deployedDisplays.get(optional(text)(body.id, "id") ?? "");
  const tried = deployed && settingsToTry(deployed, record(body.settings ?? {}, "settings"));
  const card = new Bitmap(tried?.screen ?? virtualDisplay(body.settings, "settings").screen);
  drawTestCard(card);
  if (tried) deployed.display?.tryOut({ settings: tried, picture: card }, TEST_CARD_SECONDS);
  return { picture: pictureData(card), status: tried && deployed.status };
}

/** Not set if the unsaved settings are for other hardware than the running display has, or are unfinished. */
function settingsToTry({ config, display }: DeployedDisplay, unsaved: Settings): DisplaySettings | undefined {
  try {
    const tried = readSettings({ ...config, ...unsaved });
    return display && isDeepStrictEqual(hardwareOf(tried), hardwareOf(display.settings)) ? tried : undefined;
  } catch {
    return undefined;
  }
}

function hardwareOf({ wiring, panel: { module, controller, setup, vcc } }: DisplaySettings): unknown[] {
  return [wiring, module.id, module.width, module.height, controller.id, setup, vcc];
}
