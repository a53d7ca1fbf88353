// The picture at the top of a drawing node's dialog. The runtime draws it.
import { messageOf } from "../../input/errors";
import { EVERY_PAGE, MAIN_PAGE } from "../../input/pages";
import { layoutFields } from "../../screen/fields/layout";
import type { Preview, PreviewNode, PreviewRequest, Settings } from "../../node-red/routes/api";
import { element, say, withAttributes } from "../dom";
import type { Form } from "../form";
import { newestOnly } from "../one-at-a-time";
import { PictureCanvas } from "../picture-canvas";
import { pageOf } from "../pages";
import { problemText } from "../problem-text";
import { post } from "../request";
import { knownSettings } from "../settings";
import { t } from "../texts";
import { displaySettings, nodesOn } from "../workspace";
import { BoxHandle } from "./box-handle";
import { SampleInput, sampleLine } from "./sample-input";
import { drawingTypes, type Sampler } from "./samples";

const MOST_HEIGHT = 192;
const SIDES = ["width", "height"] as const;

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
    sampleLine(),
    withAttributes(element("div", "oled-preview-note"), { role: "status" }),
  );
}

export function addPreview(form: Form, sampler: Sampler & { readonly name: string }): void {
  const stage = form.find(".oled-stage");
  const room = form.find(".oled-preview-room");
  const note = form.find(".oled-preview-note");
  const glass = new PictureCanvas();
  stage.append(glass.canvas);
  const handle = new BoxHandle(stage, (box, how) => {
    // A move leaves a size that is not set as it is, where it can.
    const sides = how === "sized" ? SIDES : (sampler.anchoringSides?.(form.values) ?? []);
    form.set({ boxX: box.x, boxY: box.y, ...Object.fromEntries(sides.map((side) => [side, box[side]])) });
  });
  const sample = new SampleInput(form, sampler);

  const fit = (): void => {
    const zoom = glass.zoomToFit({ width: room.clientWidth, height: MOST_HEIGHT });
    glass.setZoom(zoom);
    handle.setZoom(zoom);
  };
  new ResizeObserver(fit).observe(room);

  const draw = newestOnly<PreviewRequest>(async (request, isNewest) => {
    try {
      const { picture, box, problem, lastPayload } = await post<Preview>("preview", request);
      glass.show(picture);
      fit();
      sample.showSource(lastPayload);
      if (isNewest()) handle.show(box);
      if (problem === undefined)
        say(note, t(RED.nodes.node(request.display.id) ? "preview.hint" : "preview.noDisplay"));
      else if (form.hasProblems) say(note, t("preview.flagged"));
      else say(note, problemText(problem, sampler.name, sampler.fields), true);
    } catch (error) {
      say(note, t("preview.failed", { reason: messageOf(error) }), true);
    }
  });
  form.watch((settings) => draw(requestFor(form, sampler, settings, sample.typed)));
}

function requestFor(
  form: Form,
  sampler: Sampler,
  settings: Settings,
  typed: Settings | undefined,
): PreviewRequest {
  const id = form.input("display").value;
  const page = pageOf(settings);
  const pages = [page === EVERY_PAGE ? MAIN_PAGE : page, EVERY_PAGE];
  const others = nodesOn(id).flatMap((other) => {
    const its = drawingTypes.get(other.type);
    // When a clear comes is up to the messages, and in the backdrop it would only hide the others.
    if (!its || other.type === "oled-clear" || other.id === form.node.id || !pages.includes(pageOf(other)))
      return [];
    const node = previewNode(other, its, other);
    return its.isBackdrop(other) ? node : { ...node, message: undefined };
  });
  // Before any message the order is not known. Text is transparent, so it is most likely meant to be on top.
  others.sort((a, b) => Number(a.type === "oled-text") - Number(b.type === "oled-text"));
  const node = previewNode(form.node, sampler, settings);
  return {
    display: { id, settings: displaySettings(id) ?? {} },
    node: typed ? { ...node, message: { ...node.message, ...typed }, prefersLast: false } : node,
    others: [...screensOn(id), ...others],
  };
}

function screensOn(displayId: string): PreviewNode[] {
  return nodesOn(displayId)
    .filter(({ type }) => type === "oled-screen")
    .map((node) => ({ id: node.id, type: node.type, settings: knownSettings(layoutFields, node) }));
}

function previewNode({ id, type }: EditorNode, sampler: Sampler, source: Settings): PreviewNode {
  const settings = knownSettings(sampler.fields, source);
  return { id, type, settings, message: sampler.sample(settings), prefersLast: true };
}
