// Turns the form of an oled-screen into the designer. Its parts share one `Design`, and nothing else.
import { element, say, statusLine } from "../dom";
import type { Form } from "../form";
import { t } from "../texts";
import { DesignCanvas } from "./canvas";
import type { Design } from "./design";
import { Inspector } from "./inspector";
import { listenToKeys } from "./shortcuts";
import { reasonOf } from "./labels";
import { outline } from "./outline";
import { listenToPointer } from "./pointer";
import { keepDrawn } from "./requests";
import { StarterGallery } from "./starter-gallery";
import { toolbar } from "./toolbar";
import { fillTray } from "./tray";
import { acceptValues } from "./value-drop";
import { valueTree } from "./value-tree";

export function addDesigner(form: Form, design: Design): void {
  const { root } = form;
  const json = element("div", "oled-json", form.input("elements").closest(".form-row") ?? "");
  const nodeRows = [...root.children];
  const canvas = new DesignCanvas(design);
  const gallery = new StarterGallery(design, () => canvas.root.focus());
  const canvasPane = element("div", "oled-canvas-pane", canvas.root, gallery.root);
  const status = statusLine("oled-status");

  root.classList.add("oled-designer");
  const fields = new Inspector(design, nodeRows);
  const elements = outline(design);
  /** A new text is there to be typed over, and a new widget has to be told what to show. */
  const onAdd = (): void => {
    canvas.root.focus();
    fields.askForContent();
  };
  canvas.root.addEventListener("dblclick", () => fields.focusContent());
  root.append(
    toolbar(design, onAdd),
    element("div", "oled-left", elements, valueTree(design, gallery.refresh)),
    element("div", "oled-middle", canvasPane, json, status),
    fields.root,
  );
  design.watch(() => {
    canvasPane.hidden = design.view.showsJson;
    json.hidden = !design.view.showsJson;
    // An edit would replace the JSON that is being mended.
    elements.inert = !design.view.isReadable;
    say(status, ...statusOf(design));
    status.title = status.textContent;
  });
  listenToPointer(canvas, design);
  acceptValues(root, canvas, design);
  listenToKeys(root, design);
  keepDrawn(root, design);
  fillTray(root);
}

function statusOf({ view, problems, selection }: Design): [text: string, isProblem?: boolean] {
  if (view.showsJson)
    return [t(view.isReadable ? "designer.status.json" : "designer.status.unreadable"), !view.isReadable];
  if (view.failure !== undefined) return [t("preview.failed", { reason: view.failure }), true];
  const problem = problems.at(0);
  if (problem)
    return [t("designer.status.problem", { element: problem.element, reason: reasonOf(problem) }), true];
  if (!view.display) return [t("designer.status.noDisplay"), true];
  return [t(selection.length > 0 ? "designer.status.selected" : "designer.status.idle", { ...view.screen })];
}
