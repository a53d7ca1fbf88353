// The content of the OLED tab: a card for every deployed display.
import { messageOf } from "../../input/errors";
import type { DisplayState } from "../../node-red/routes/api";
import { button, element, iconButton, say, setText } from "../dom";
import { get } from "../request";
import { t } from "../texts";
import { Card } from "./card";
import { type Outcome, Poll } from "./poll";

const MOST_ZOOM = 12;
const FOOTER_BUTTON = "red-ui-footer-button";

export class Sidebar {
  private readonly notice = element("div", "oled-sidebar-notice");
  private readonly list = element("div");
  private readonly fitButton = button(`${FOOTER_BUTTON} oled-zoom-fit`, () => this.setZoom(undefined));
  private cards = new Map<string, Card>();
  /** Not set while each picture is as large as fits. */
  private zoom?: number;
  private largestZoom = 1;
  private smallestZoom = 1;
  /** Set until the display of the flow in the workspace has been brought into view. */
  private isFlowNew = true;
  /** The cards' cogs are off while it is set, since two displays' dialogs would have inputs with the same ids. */
  private isDialogOpen = false;

  readonly content = element("div", "oled-sidebar", this.notice, this.list);
  readonly toolbar = element(
    "div",
    "oled-zoom-tools",
    element(
      "span",
      "button-group",
      iconButton(FOOTER_BUTTON, "minus", t("sidebar.zoomOut"), () => this.setZoom(this.largestZoom - 1)),
      this.fitButton,
      iconButton(FOOTER_BUTTON, "plus", t("sidebar.zoomIn"), () => this.setZoom(this.smallestZoom + 1)),
    ),
  );

  private readonly poll = new Poll(this.content, () => this.refresh());

  constructor() {
    this.fitButton.title = t("sidebar.zoomToFit");
    this.setZoom(undefined);
    RED.events.on("deploy", () => this.poll.hurry());
    RED.events.on("workspace:change", () => {
      this.isFlowNew = true;
      this.poll.hurry();
    });
    RED.events.on("editor:open", () => this.noteDialog(true));
    RED.events.on("editor:close", () => this.noteDialog(false));
  }

  private async refresh(): Promise<Outcome> {
    try {
      const watch = JSON.stringify([...this.cards.values()].flatMap((card) => card.watch ?? []));
      const displays = await get<DisplayState[]>("displays", { watch, onlyWatched: "true" });
      this.show(displays);
      return displays.some(({ running }) => running?.picture) ? "changed" : "unchanged";
    } catch (error) {
      say(this.notice, messageOf(error), true);
      this.list.classList.add("oled-stale");
      return "failed";
    }
  }

  private show(displays: readonly DisplayState[]): void {
    say(this.notice, displays.length === 0 ? t("sidebar.empty") : "");
    this.list.classList.remove("oled-stale");
    const known = this.cards;
    this.cards = new Map(
      displays.map(({ id }) => [id, known.get(id) ?? new Card(id, () => this.poll.hurry())]),
    );
    for (const [id, card] of known) if (!this.cards.has(id)) card.root.remove();
    for (const [id, card] of this.cards) if (!known.has(id)) this.list.append(card.root);
    for (const display of displays) this.cards.get(display.id)?.update(display);
    this.noteDialog(this.isDialogOpen);
    this.applyZoom();
    if (this.isFlowNew || displays.some(({ id }) => !known.has(id))) this.showDisplayOfFlow();
  }

  private showDisplayOfFlow(): void {
    this.isFlowNew = false;
    const used = new Set<unknown>();
    RED.nodes.eachNode((node) => {
      if (node.z === RED.workspaces.active()) used.add(node.display);
    });
    const [, card] = [...this.cards].find(([id]) => used.has(id)) ?? [];
    card?.root.scrollIntoView({ block: "nearest" });
  }

  private noteDialog(isOpen: boolean): void {
    this.isDialogOpen = isOpen;
    for (const card of this.cards.values()) card.setEditable(!isOpen);
  }

  private setZoom(zoom: number | undefined): void {
    this.zoom = zoom === undefined ? undefined : Math.min(Math.max(zoom, 1), MOST_ZOOM);
    setText(this.fitButton, this.zoom === undefined ? t("sidebar.fit") : `${this.zoom}×`);
    this.applyZoom();
  }

  private applyZoom(): void {
    const zooms = [...this.cards.values()].map((card) => card.setZoom(this.zoom));
    this.largestZoom = Math.max(1, ...zooms);
    this.smallestZoom = Math.min(this.largestZoom, ...zooms);
  }
}
