// Draws a node from unsaved settings, with the painter that it has when deployed, on a page of its own.
import { isDeepStrictEqual } from "node:util";
import type { Element } from "../../display/element";
import { paintElements } from "../../display/framebuffer";
import { Page } from "../../display/page";
import { type Box, completeBox, type Size } from "../../graphics/box";
import type { Drawing, Screen } from "../../graphics/drawing";
import { messageOf } from "../../input/errors";
import { choice, readFields, type Reader, text } from "../../input/fields";
import { deployedDisplays } from "../displays";
import { placeFields } from "../../screen/fields/place";
import { PAINTERS } from "../../screen/painters";
import type { PainterFactory } from "../../screen/painter";
import { savedPosition } from "../position";
import type { PictureData, Preview, PreviewNode, Settings } from "./api";
import { listOf, pictureData, record, screenOf } from "./wire";

const BY_TYPE: Record<string, PainterFactory> = Object.fromEntries(
  Object.entries(PAINTERS).map(([kind, createPainter]) => [`oled-${kind}`, createPainter]),
);

const nodeFields = { id: text, type: choice(Object.keys(BY_TYPE)), settings: record, message: record };
const previewNode: Reader<PreviewNode> = (value, name) => readFields(nodeFields, record(value, name));

export async function preview(body: Settings, isDeployed: (nodeId: string) => boolean): Promise<Preview> {
  const display = record(body.display, "display");
  const screen = screenOf(display.settings, "display.settings");
  const node = previewNode(body.node, "node");
  const others = listOf(previewNode)(body.others ?? [], "others");

  let page = new Page(screen);
  let box: Box | undefined;
  const picture = (): PictureData => pictureData(paintElements(page.elements, screen));
  try {
    const place = readFields(placeFields, placed(node, screen));
    box = completeBox(place, screen);
    const live = liveElements(display.id, place.page, screen);
    page = new Page(screen, live);
    page.erase(node.id);
    for (const other of others) {
      // A mistake in another node is for that node's dialog to show.
      if (!live || !isDeployed(other.id)) await draw(other, page, screen).catch(() => undefined);
    }
    const drawing = await draw(node, page, screen);
    const tile = drawing.kind === "picture" && node.type !== "oled-text" ? drawing.sprites.at(0) : undefined;
    if (tile) box = boxAround(tile.box, place, node.type === "oled-image" ? screen : undefined);
    return { picture: picture(), box };
  } catch (error) {
    return { picture: picture(), box, problem: messageOf(error) };
  }
}

function placed({ settings }: PreviewNode, screen: Size): Settings {
  return { ...settings, ...savedPosition(settings, screen) };
}

/** What is on the deployed display, if that has the same screen. */
function liveElements(displayId: unknown, page: string, screen: Screen): readonly Element[] | undefined {
  const display = deployedDisplays.get(String(displayId))?.display;
  const isSame = isDeepStrictEqual(display?.settings.screen, screen);
  return isSame && display?.pages.wasDrawnOn(page) ? display.pages.elementsOn(page) : undefined;
}

async function draw(node: PreviewNode, page: Page, screen: Screen): Promise<Drawing> {
  const painting = BY_TYPE[node.type](placed(node, screen), screen)(node.message);
  const drawing = painting.drawing.kind === "pending" ? await painting.drawing.load() : painting.drawing;
  page.draw(node.id, painting, drawing);
  return drawing;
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
