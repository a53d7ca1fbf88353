import { displayFields } from "../../../src/display/fields";
import { messageOf } from "../../../src/input/errors";
import { say } from "../../../src/editor/dom";
import type { Form } from "../../../src/editor/form";
import { PictureCanvas } from "../../../src/editor/picture-canvas";
import { post } from "../../../src/editor/request";
import { knownSettings } from "../../../src/editor/settings";
import { t } from "../../../src/editor/texts";
import { TEST_CARD_SECONDS, type TestCard, type TestCardRequest } from "../../../src/node-red/routes/api";

const ROOM = { width: 384, height: 128 };

export function addTestCard(form: Form): void {
  const note = form.find(".oled-test-note");
  const bezel = form.find(".oled-test-picture");
  const glass = new PictureCanvas();
  bezel.append(glass.canvas);

  const show = async (): Promise<void> => {
    bezel.hidden = true;
    const isDeployed = !form.node.changed && Object.keys(form.changes).every((name) => name === "name");
    const request: TestCardRequest = {
      id: isDeployed ? form.node.id : undefined,
      settings: knownSettings(displayFields, form.values),
    };
    const { picture, status } = await post<TestCard>("test-card", request);
    glass.show(picture);
    glass.setZoom(glass.zoomToFit(ROOM));
    bezel.hidden = false;
    const facts = { seconds: TEST_CARD_SECONDS, reason: status?.cause?.message ?? "" };
    say(note, t(`testCard.${status?.state ?? "notDeployed"}`, facts), status?.state === "offline");
    bezel.scrollIntoView({ block: "nearest" });
  };
  form.watch(() => {
    bezel.hidden = true;
    say(note, "");
  });
  form.find(".oled-test").addEventListener("click", () => {
    show().catch((error: unknown) => say(note, messageOf(error), true));
  });
}
