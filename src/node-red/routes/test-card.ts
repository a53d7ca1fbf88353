import { withoutAnswer } from "../../display/display";
import { Bitmap } from "../../graphics/bitmap";
import { drawTestCard } from "../../graphics/test-card";
import { optional, text } from "../../input/fields";
import { deployedDisplays } from "../displays";
import { type Settings, TEST_CARD_SECONDS, type TestCard } from "./api";
import { pictureData, screenOf } from "./wire";

/** Puts the card on the display, if that is deployed, and answers with what it should look like. */
export function testCard(body: Settings): TestCard {
  const display = deployedDisplays.get(optional(text)(body.id, "id") ?? "")?.display;
  display?.showTestCard(withoutAnswer(), TEST_CARD_SECONDS);
  const card = new Bitmap(display?.settings.screen ?? screenOf(body.settings, "settings"));
  drawTestCard(card);
  return { picture: pictureData(card), status: display?.status };
}
