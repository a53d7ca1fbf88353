// The picture at the top of a drawing node's dialog. The runtime draws it.
import { displayFields } from "../../display/fields";
import { messageOf } from "../../input/errors";
import { EVERY_PAGE } from "../../input/pages";
import { placeFields } from "../../screen/fields/place";
import type { Preview, PreviewNode, PreviewRequest, Settings } from "../../node-red/routes/api";
import { element, say, withAttributes } from "../dom";
import type { Form } from "../form";
import { PictureCanvas } from "../picture-canvas";
import { nodesOn, pageOf } from "../pages";
import { post } from "../request";
import { knownSettings, tryRead } from "../settings";
import { t } from "../texts";
import { BoxHandle } from "./box-handle";
import { addSampleInput } from "./sample-input";
import { drawingTypes, messageFor, type Sampler } from "./samples";

const MOST_HEIGHT = 192;

export function previewFrame(): HTMLElement {
  const stage = withAttributes(element("div", "oled-stage"), {
    tabindex: "0",
    role: "application",
    "aria-label": t("preview.hint"),
  });
  return element(
    "div",
    "oled-preview",
    element("div", "oled-preview-frame", element("div", "oled-preview-room", stage)),
    withAttributes(element("div", "oled-preview-note"), { role: "status" }),
  );
}

export function addPreview(form: Form, sampler: Sampler): void {
  const stage = form.find(".oled-stage");
  const room = form.find(".oled-preview-room");
  const note = form.find(".oled-preview-note");
  const glass = new PictureCanvas();
  stage.append(glass.canvas);
  const handle = new BoxHandle(stage, ({ x, y, ...size }) => form.set({ boxX: x, boxY: y, ...size }));

  const fit = (): void => {
    const zoom = glass.zoomToFit({ width: room.clientWidth, height: MOST_HEIGHT });
    glass.setZoom(zoom);
    handle.setZoom(zoom);
  };
  new ResizeObserver(fit).observe(room);

  let wanted: PreviewRequest | undefined;
  let isBusy = false;
  /** One request at a time: while it is under way, only the newest settings wait. */
  const draw = async (): Promise<void> => {
    const asked = wanted;
    if (isBusy || !asked) return;
    isBusy = true;
    try {
      const { picture, box, problem } = await post<Preview>("preview", asked);
      glass.show(picture);
      fit();
      if (asked === wanted) handle.show(box);
      const hint = RED.nodes.node(asked.display.id) ? "preview.hint" : "preview.noDisplay";
      say(note, problem ?? t(hint), problem !== undefined);
    } catch (error) {
      say(note, t("preview.failed", { reason: messageOf(error) }), true);
    }
    isBusy = false;
    if (asked !== wanted) await draw();
  };

  addSampleInput(form, sampler);
  form.watch((settings) => {
    const request = requestFor(form, sampler, settings);
    if (JSON.stringify(request) === JSON.stringify(wanted)) return;
    wanted = request;
    void draw();
  });
}

function requestFor(form: Form, sampler: Sampler, settings: Settings): PreviewRequest {
  const id = form.input("display").value;
  const pages = [pageOf(settings), EVERY_PAGE];
  const others = nodesOn(id).flatMap((other) => {
    const its = drawingTypes.get(other.type);
    const shows = other.id !== form.node.id && pages.includes(pageOf(other)) && its?.isBackdrop(other);
    return shows && its ? [previewNode(other, its, other)] : [];
  });
  // Within a layer the order depends on the messages. Text is transparent, so it is most likely meant to be on top.
  others.sort(
    (a, b) => layerOf(a) - layerOf(b) || Number(a.type === "oled-text") - Number(b.type === "oled-text"),
  );
  return {
    display: { id, settings: knownSettings(displayFields, RED.nodes.node(id) ?? {}) },
    node: previewNode(form.node, sampler, settings),
    others,
  };
}

function layerOf({ settings }: PreviewNode): number {
  return tryRead(placeFields.layer, settings.layer) ?? 0;
}

function previewNode({ id, type }: EditorNode, sampler: Sampler, source: Settings): PreviewNode {
  const settings = knownSettings(sampler.fields, source);
  return { id, type, settings, message: messageFor(id, sampler, settings) };
}
