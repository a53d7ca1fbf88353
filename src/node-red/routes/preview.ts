// Draws a node from unsaved settings, with the painter that it has when deployed, on a page of its own.
import { type Box, completeBox, type Size } from "../../graphics/box";
import type { Drawing, Screen } from "../../graphics/drawing";
import { Page } from "../../graphics/page";
import { messageOf } from "../../input/errors";
import { choice, readFields, type Reader, text } from "../../input/fields";
import { deployedDisplays } from "../../../nodes/display/runtime";
import { placeFields } from "../../screen/fields/place";
import { KINDS } from "../../screen/kinds";
import type { PainterFactory } from "../../screen/painter";
import { savedPosition } from "../position";
import type { Preview, PreviewNode, Settings } from "./api";
import { listOf, pictureData, record, screenOf } from "./wire";

const PAINTERS: Record<string, PainterFactory> = Object.fromEntries(
  Object.entries(KINDS).map(([kind, createPainter]) => [`oled-${kind}`, createPainter]),
);

const nodeFields = { id: text, type: choice(Object.keys(PAINTERS)), settings: record, message: record };
const previewNode: Reader<PreviewNode> = (value, name) => readFields(nodeFields, record(value, name));

export async function preview(body: Settings, isDeployed: (nodeId: string) => boolean): Promise<Preview> {
  const display = record(body.display, "display");
  const screen = screenOf(display.settings, "display.settings");
  const node = previewNode(body.node, "node");
  const others = listOf(previewNode)(body.others ?? [], "others");

  let page = new Page(screen);
  let box: Box | undefined;
  try {
    const place = readFields(placeFields, placed(node, screen));
    box = completeBox(place, screen);
    const live = livePage(display.id, place.page, node.id, screen);
    page = live ?? page;
    for (const other of others) {
      // A mistake in another node is for that node's dialog to show.
      if (!live || !isDeployed(other.id)) await draw(other, page).catch(() => undefined);
    }
    const drawing = await draw(node, page);
    const tile = drawing.kind === "picture" && node.type !== "oled-text" ? drawing.sprites.at(0) : undefined;
    if (tile) box = boxAround(tile.box, place, node.type === "oled-image" ? screen : undefined);
    return { picture: pictureData(page.bitmap), box };
  } catch (error) {
    return { picture: pictureData(page.bitmap), box, problem: messageOf(error) };
  }
}

function placed({ settings }: PreviewNode, screen: Size): Settings {
  return { ...settings, ...savedPosition(settings, screen) };
}

/** A copy of what the other nodes have drawn on the deployed display, if that has the same screen. */
function livePage(displayId: unknown, name: string, nodeId: string, screen: Screen): Page | undefined {
  const display = deployedDisplays.get(String(displayId))?.display;
  const live = display?.settings.screen;
  const isSame =
    live?.width === screen.width && live.height === screen.height && live.format === screen.format;
  return isSame ? display?.framebuffer.find(name)?.copyWithout(nodeId) : undefined;
}

async function draw(node: PreviewNode, page: Page): Promise<Drawing> {
  const { width, height, format } = page.bitmap;
  const screen = { width, height, format };
  const painted = PAINTERS[node.type](placed(node, screen), screen)(node.message).drawing;
  const drawing = painted.kind === "pending" ? await painted.load() : painted;
  if (drawing.kind === "clearing") page.clear(drawing.box);
  else if (drawing.kind === "picture") page.paint(drawing.sprites);
  else page.addShapes(drawing.sprites);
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
