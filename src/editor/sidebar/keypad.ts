// The keys of the oled-buttons nodes under their display, to be clicked or typed.
import { messageOf } from "../../input/errors";
import type { KeypadState, KeyRequest } from "../../node-red/routes/api";
import { button, element, iconButton, say, statusLine, withAttributes } from "../dom";
import { post } from "../request";
import { t } from "../texts";

/** The keys that have an icon, in the order in which they show. Any other key shows as its word, after them. */
const ICONS = new Map([
  ["left", "arrow-left"],
  ["up", "arrow-up"],
  ["down", "arrow-down"],
  ["right", "arrow-right"],
  ["previous", "rotate-left"],
  ["next", "rotate-right"],
  ["enter", "check"],
  ["back", "reply"],
]);

/** What is typed sends the first of its keys that the node has. */
const TYPED: Partial<Record<string, readonly string[]>> = {
  ArrowLeft: ["left", "previous"],
  ArrowUp: ["up", "previous"],
  ArrowDown: ["down", "next"],
  ArrowRight: ["right", "next"],
  Enter: ["enter"],
  " ": ["enter"],
  Backspace: ["back"],
  Escape: ["back"],
};

export class Keypads {
  readonly root = element("div");
  private shown = "[]";

  /** `onSent` is called after each key, since the picture is then likely to change. */
  constructor(private readonly onSent: () => void) {}

  update(keypads: readonly KeypadState[]): void {
    // Building them anew would take the focus away.
    if (JSON.stringify(keypads) === this.shown) return;
    this.shown = JSON.stringify(keypads);
    this.root.replaceChildren(...keypads.map((state) => new Keypad(state, this.onSent).root));
  }
}

class Keypad {
  readonly root: HTMLElement;
  private readonly note = statusLine();
  private readonly hint: string;
  /** Each key waits for the one before, or their requests could overtake each other. */
  private sent = Promise.resolve();
  private waiting = 0;

  constructor(
    private readonly state: KeypadState,
    private readonly onSent: () => void,
  ) {
    const { id, name, keys } = state;
    const ordered = new Set([...[...ICONS.keys()].filter((key) => keys.includes(key)), ...keys]);
    this.root = withAttributes(
      element("div", "oled-keypad", ...[...ordered].map((key) => this.buttonFor(key)), this.note),
      {
        tabindex: "0",
        role: "group",
        "aria-label": name || t("keypad.title"),
        "data-node": id,
      },
    );
    this.root.addEventListener("keydown", (event) => this.onTyped(event));
    this.hint = [name, t("keypad.hint")].filter(Boolean).join(": ");
    say(this.note, this.hint);
  }

  private buttonFor(key: string): HTMLElement {
    const iconName = ICONS.get(key);
    if (!iconName)
      return withAttributes(
        button("red-ui-button", () => this.press(key), key),
        { "data-key": key },
      );
    // These keys can be typed, so the pad keeps the focus, and Enter does not press the last one again.
    const made = iconButton("red-ui-button", iconName, key, () => {
      this.root.focus();
      this.press(key);
    });
    return withAttributes(made, { "data-key": key, tabindex: "-1" });
  }

  private onTyped(event: KeyboardEvent): void {
    const meant = TYPED[event.key];
    if (!meant || event.ctrlKey || event.metaKey || event.altKey) return;
    // Node-RED would move or delete the selected nodes.
    event.stopPropagation();
    const pressesFocusedButton = event.target !== this.root && meant.includes("enter");
    if (pressesFocusedButton) return;
    event.preventDefault();
    const key = meant.find((one) => this.state.keys.includes(one));
    // Over a slow link, repeats would pile up and go on after the release.
    if (key && !(event.repeat && this.waiting > 0)) this.press(key);
  }

  private press(key: string): void {
    const request: KeyRequest = { id: this.state.id, key };
    this.waiting++;
    this.sent = this.sent
      .then(() => post("key", request))
      .then(
        () => say(this.note, this.hint),
        (error: unknown) => say(this.note, messageOf(error), true),
      )
      .finally(() => {
        this.waiting--;
        this.onSent();
      });
  }
}
