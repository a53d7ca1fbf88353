// The preview of a menu, which its keys walk through. The runtime draws it.
import { element, iconButton, say, statusLine, withAttributes } from "../../../src/editor/dom";
import type { Form } from "../../../src/editor/form";
import { consume } from "../../../src/editor/keyboard";
import { newestOnly } from "../../../src/editor/one-at-a-time";
import { PictureCanvas } from "../../../src/editor/picture-canvas";
import { post } from "../../../src/editor/request";
import { knownSettings } from "../../../src/editor/settings";
import { t } from "../../../src/editor/texts";
import { displaySettings } from "../../../src/editor/workspace";
import { messageOf } from "../../../src/input/errors";
import type { MenuPreview, MenuPreviewRequest } from "../../../src/node-red/routes/api";
import { menuFields } from "../config";
import type { Way } from "./outline";

const ROOM = { width: 272, height: 140 };
/** After this many keys the preview starts again, since the runtime replays them all for each picture. */
const MOST_KEYS = 500;

const KEYS = [
  { key: "back", icon: "reply", typed: "Backspace" },
  { key: "up", icon: "chevron-up", typed: "ArrowUp" },
  { key: "down", icon: "chevron-down", typed: "ArrowDown" },
  { key: "enter", icon: "check", typed: "Enter" },
];

export class Walk {
  readonly root: HTMLElement;
  private readonly glass = new PictureCanvas();
  private readonly note = statusLine("oled-walk-note");
  private way: Way = [];
  private keys: string[] = [];
  private readonly request = newestOnly<MenuPreviewRequest>((request) => this.show(request));

  constructor(private readonly form: Form) {
    const bezel = withAttributes(element("div", "oled-bezel", this.glass.canvas), {
      tabindex: "0",
      role: "application",
      "aria-label": t("menu.walkHint"),
    });
    bezel.addEventListener("keydown", (event) => {
      const key = KEYS.find(({ typed }) => typed === event.key)?.key;
      if (!key) return;
      consume(event);
      this.press(key);
    });
    const buttons = KEYS.map(({ key, icon }) =>
      iconButton(`red-ui-button oled-walk-${key}`, icon, key, () => this.press(key)),
    );
    this.root = element("div", "oled-walk", bezel, element("div", "oled-tree-tools", ...buttons), this.note);
  }

  startAt(way: Way): void {
    this.way = way;
    this.keys = [];
    this.draw();
  }

  draw(): void {
    const { form, way, keys } = this;
    const display = displaySettings(form.input("display").value) ?? {};
    this.request({ display, settings: knownSettings(menuFields, form.values), way, keys });
  }

  private async show(request: MenuPreviewRequest): Promise<void> {
    const { form, glass, note } = this;
    try {
      const { picture, isOpen, sent, problem } = await post<MenuPreview>("menu-preview", request);
      glass.show(picture);
      glass.setZoom(glass.zoomToFit(ROOM));
      if (sent) say(note, `${t("menu.sends")} ${JSON.stringify(sent)}`);
      else if (problem === undefined) say(note, t(isOpen ? "menu.walkHint" : "menu.closed"));
      else if (form.hasProblems) say(note, t("preview.flagged"));
      else say(note, problem, true);
    } catch (error) {
      say(note, t("preview.failed", { reason: messageOf(error) }), true);
    }
  }

  private press(key: string): void {
    this.keys = this.keys.length < MOST_KEYS ? [...this.keys, key] : [];
    this.draw();
  }
}
