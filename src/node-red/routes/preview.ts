// Draws a page as the flow in the editor would, with the painters that its nodes have when deployed.
import { paintElements } from "../../display/framebuffer";
import { Pages } from "../../display/pages";
import type { DisplaySettings } from "../../display/settings";
import { type Box, completeBox, type Size } from "../../graphics/box";
import type { Drawing } from "../../graphics/drawing";
import { describe, messageOf } from "../../input/errors";
import { choice, flag, optional, readFields, type Reader, text } from "../../input/fields";
import { EVERY_PAGE, MAIN_PAGE } from "../../input/pages";
import { layoutFields } from "../../screen/fields/layout";
import { placeFields } from "../../screen/fields/place";
import { LiveLayout } from "../../screen/layout/live-layout";
import { Memory } from "../../screen/layout/memory";
import { readLayout } from "../../screen/layout/read";
import type { Message, PainterFactory, Painting } from "../../screen/painter";
import { PAINTERS } from "../../screen/painters";
import type { Surroundings } from "../../screen/values/surroundings";
import { screenMemories } from "../displays";
import { type LastMessages, lastMessages } from "../last-messages";
import { savedPosition } from "../position";
import { surroundingsOf } from "../surroundings";
import type { PictureData, Preview, PreviewNode, Settings } from "./api";
import { loaded, pictureData } from "./pictures";
import { listOf, type NodeFinder, record, virtualDisplay } from "./request";

const SCREEN = "oled-screen";
const LONGEST_QUOTE = 120;

const BY_TYPE: Record<string, PainterFactory> = Object.fromEntries(
  Object.entries(PAINTERS).map(([kind, createPainter]) => [`oled-${kind}`, createPainter]),
);

function previewNode(types: readonly string[]): Reader<PreviewNode> {
  const fields = {
    id: text,
    type: choice(types),
    settings: record,
    message: optional(record),
    prefersLast: optional(flag),
  };
  return (value, name) => readFields(fields, record(value, name));
}

export async function preview(body: Settings, nodeOf: NodeFinder): Promise<Preview> {
  const display = virtualDisplay(record(body.display, "display").settings, "display.settings");
  const { screen } = display;
  const node = previewNode(Object.keys(BY_TYPE))(body.node, "node");
  const others = listOf(previewNode([...Object.keys(BY_TYPE), SCREEN]))(body.others ?? [], "others");
  const last = lastOf(node)?.messages.at(-1);
  const lastPayload = last && quote(last.payload);

  const trial = new TrialPages(display, nodeOf);
  let page = MAIN_PAGE;
  let box: Box | undefined;
  const picture = (): PictureData => pictureData(paintElements(trial.pages.elementsOn(page), screen));
  try {
    const place = readFields(placeFields, placed(node, screen));
    box = completeBox(place, screen);
    if (place.page !== EVERY_PAGE) page = place.page;
    // A mistake in another node is for that node's dialog to show.
    for (const other of inDrawingOrder(others)) await trial.drawOther(other, page).catch(() => undefined);
    const { painting, drawing } = await trial.paint(node);
    // A payload may name another page, but the node has to show in its own preview.
    trial.pages.draw(node.id, { ...painting, page: place.page }, drawing);
    const tile = drawing.kind === "picture" && node.type !== "oled-text" ? drawing.sprites.at(0) : undefined;
    if (tile) box = boxAround(tile.box, place, node.type === "oled-image" ? screen : undefined);
    return { picture: picture(), box, problem: painting.problem?.message, lastPayload };
  } catch (error) {
    return { picture: picture(), box, problem: messageOf(error), lastPayload };
  }
}

/** Pages that are drawn for one preview. Nothing that a deployed node has is changed. */
class TrialPages {
  readonly pages: Pages;

  constructor(
    private readonly display: DisplaySettings,
    private readonly nodeOf: NodeFinder,
  ) {
    this.pages = new Pages(display.screen);
  }

  async drawOther(node: PreviewNode, page: string): Promise<void> {
    if (node.type === SCREEN) {
      await this.drawScreen(node, [page, EVERY_PAGE]);
    } else if (node.message || lastOf(node)) {
      const { painting, drawing } = await this.paint(node);
      this.pages.draw(node.id, painting, drawing);
    }
  }

  async paint(node: PreviewNode): Promise<{ painting: Painting; drawing: Drawing }> {
    const { screen } = this.display;
    const paint = BY_TYPE[node.type](placed(node, screen), screen, this.surroundingsOf(node));
    const messages: readonly Message[] = lastOf(node)?.messages ?? [node.message ?? {}];
    for (const earlier of messages.slice(0, -1)) {
      try {
        paint(earlier);
      } catch {
        // The deployed chart has passed over it too.
      }
    }
    const painting = paint(messages[messages.length - 1]);
    return { painting, drawing: await loaded(painting.drawing) };
  }

  private async drawScreen(node: PreviewNode, pages: readonly string[]): Promise<void> {
    const fields = readFields(layoutFields, node.settings);
    const layout = new LiveLayout(readLayout(fields.elements, fields), {
      memory: screenMemories.get(node.id)?.copyWith([]) ?? new Memory(),
      screen: this.display.screen,
      surroundings: this.surroundingsOf(node),
      onFailure: () => undefined,
    });
    await Promise.all(layout.update().flatMap(({ needs }) => needs?.outside.refresh() ?? []));
    for (const { name, group } of layout.update()) {
      if (pages.includes(name))
        this.pages.draw(node.id, { page: name, layer: 0, position: "" }, await loaded(group()));
    }
  }

  private surroundingsOf({ id }: PreviewNode): Surroundings {
    return surroundingsOf(this.display, this.nodeOf(id));
  }
}

function lastOf({ id, prefersLast }: PreviewNode): LastMessages | undefined {
  const last = prefersLast ? lastMessages.get(id) : undefined;
  return last?.messages.length ? last : undefined;
}

/** Those that have had a message come last, in the order of their messages. */
function inDrawingOrder(nodes: readonly PreviewNode[]): PreviewNode[] {
  return nodes.toSorted((a, b) => (lastOf(a)?.order ?? 0) - (lastOf(b)?.order ?? 0));
}

function quote(payload: unknown): string {
  const isData = typeof payload === "object" && !ArrayBuffer.isView(payload);
  const withoutBigInts = (_: string, value: unknown): unknown =>
    typeof value === "bigint" ? String(value) : value;
  return isData ? JSON.stringify(payload, withoutBigInts).slice(0, LONGEST_QUOTE) : describe(payload);
}

function placed({ settings }: PreviewNode, screen: Size): Settings {
  return { ...settings, ...savedPosition(settings, screen) };
}

/** A picture or widget has a size of its own where its fields give none. A picture's box is centred on the screen. */
function boxAround(drawn: Box, given: Partial<Box>, centredOn: Size | undefined): Box {
  const span = (start: "x" | "y", side: "width" | "height"): [start: number, length: number] => {
    const length = given[side];
    if (length !== undefined)
      return [given[start] ?? (centredOn ? Math.floor((centredOn[side] - length) / 2) : 0), length];
    const from = given[start] ?? drawn[start];
    return [from, Math.max(0, drawn[start] + drawn[side] - from)];
  };
  const [[x, width], [y, height]] = [span("x", "width"), span("y", "height")];
  return { x, y, width, height };
}
