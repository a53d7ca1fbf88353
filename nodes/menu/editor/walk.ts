// The preview of a menu, which its keys walk through. The runtime draws it.
import { displayFields } from "../../../src/display/fields";
import { element, iconButton, say, withAttributes } from "../../../src/editor/dom";
import type { Form } from "../../../src/editor/form";
import { PictureCanvas } from "../../../src/editor/picture-canvas";
import { post } from "../../../src/editor/request";
import { knownSettings } from "../../../src/editor/settings";
import { t } from "../../../src/editor/texts";
import { messageOf } from "../../../src/input/errors";
import type { MenuPreview, MenuPreviewRequest } from "../../../src/node-red/routes/api";
import { menuFields } from "../config";
import type { Way } from "./outline";

const ROOM = { width: 272, height: 140 };
/** The runtime takes lists of a limited length, and replays the keys for each picture. */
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
  private readonly note = withAttributes(element("div", "oled-note oled-walk-note"), { role: "status" });
  private way: Way = [];
  private keys: string[] = [];
  private wanted?: string;
  private isBusy = false;

  constructor(private readonly form: Form) {
    const bezel = withAttributes(element("div", "oled-bezel", this.glass.canvas), {
      tabindex: "0",
      role: "application",
      "aria-label": t("menu.walkHint"),
    });
    bezel.addEventListener("keydown", (event) => {
      const key = KEYS.find(({ typed }) => typed === event.key)?.key;
      if (!key) return;
      // Node-RED would move or delete the selected nodes.
      event.stopPropagation();
      event.preventDefault();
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
    void this.draw();
  }

  /** One request at a time: while it is under way, only the newest state waits. */
  async draw(): Promise<void> {
    const { form, way, keys, glass, note } = this;
    const display = knownSettings(displayFields, RED.nodes.node(form.input("display").value) ?? {});
    const request: MenuPreviewRequest = {
      display,
      settings: knownSettings(menuFields, form.values),
      way,
      keys,
    };
    if (this.isBusy || this.wanted === JSON.stringify(request)) return;
    this.wanted = JSON.stringify(request);
    this.isBusy = true;
    try {
      const { picture, isOpen, sent, problem } = await post<MenuPreview>("menu-preview", request);
      glass.show(picture);
      glass.setZoom(glass.zoomToFit(ROOM));
      const outcome = sent
        ? `${t("menu.sends")} ${JSON.stringify(sent)}`
        : t(isOpen ? "menu.walkHint" : "menu.closed");
      say(note, problem ?? outcome, problem !== undefined);
    } catch (error) {
      say(note, t("preview.failed", { reason: messageOf(error) }), true);
    }
    this.isBusy = false;
    if (this.root.isConnected && form.isOpen) await this.draw();
  }

  private press(key: string): void {
    this.keys = this.keys.length < MOST_KEYS ? [...this.keys, key] : [];
    void this.draw();
  }
}
