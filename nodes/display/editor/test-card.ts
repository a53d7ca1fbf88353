import { messageOf } from "../../../src/input/errors";
import { say } from "../../../src/editor/dom";
import type { Form } from "../../../src/editor/form";
import { PictureCanvas } from "../../../src/editor/picture-canvas";
import { post } from "../../../src/editor/request";
import { isVariable } from "../../../src/editor/settings";
import { t } from "../../../src/editor/texts";
import { TEST_CARD_SECONDS, type TestCard, type TestCardRequest } from "../../../src/node-red/routes/api";

const ROOM = { width: 384, height: 128 };
/** While the card is in the dialog, a change of one of these shows it anew. */
const CURES = ["rotation", "mirror", "swapPairs", "columnOffset", "rowOffset"];

export function addTestCard(form: Form): void {
  const note = form.find(".oled-test-note");
  const bezel = form.find(".oled-test-picture");
  const glass = new PictureCanvas();
  bezel.append(glass.canvas);
  let latest: TestCardRequest | undefined;

  const show = async (): Promise<void> => {
    const known = Object.entries(form.values).filter(([, value]) => !isVariable(value));
    const settings = Object.fromEntries(known.map(([name, value]) => [name, value ?? ""]));
    const request = (latest = { id: form.node.id, settings });
    try {
      const { picture, status } = await post<TestCard>("test-card", request);
      if (request !== latest) return;
      glass.show(picture);
      glass.setZoom(glass.zoomToFit(ROOM));
      bezel.hidden = false;
      const facts = { seconds: TEST_CARD_SECONDS, reason: status?.cause?.message ?? "" };
      say(note, t(`testCard.${status?.state ?? "notDeployed"}`, facts), status?.state === "offline");
    } catch (error) {
      if (request !== latest) return;
      bezel.hidden = true;
      say(note, messageOf(error), true);
    }
  };

  let shownFor = form.values;
  form.watch((settings) => {
    const changed = Object.keys(settings).filter((name) => settings[name] !== shownFor[name]);
    shownFor = settings;
    if (!latest || changed.length === 0) return;
    if (changed.every((name) => CURES.includes(name))) {
      void show();
    } else {
      latest = undefined;
      bezel.hidden = true;
      say(note, "");
    }
  });
  form.find(".oled-test").addEventListener("click", () => {
    void show().then(() => bezel.scrollIntoView({ block: "nearest" }));
  });
}
