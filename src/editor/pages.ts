import { MAIN_PAGE } from "../input/pages";
import { placeFields } from "../screen/fields/place";
import type { Form } from "./form";
import { drawingTypes } from "./preview/samples";
import { isEnabled, tryRead } from "./settings";

export function pageOf(settings: Record<string, unknown>): string {
  return tryRead(placeFields.page, settings.page) ?? MAIN_PAGE;
}

/** The enabled nodes that draw on a display. */
export function nodesOn(displayId: string): EditorNode[] {
  const nodes: EditorNode[] = [];
  RED.nodes.eachNode((node) => {
    if (node.display === displayId && drawingTypes.has(node.type) && isEnabled(node)) nodes.push(node);
  });
  return nodes;
}

/** Lets the page input suggest the pages that the chosen display's nodes draw on. */
export function offerPages(form: Form, more: readonly string[] = []): void {
  const offer = (): void => {
    const pages = new Set([...more, MAIN_PAGE, ...nodesOn(form.input("display").value).map(pageOf)]);
    form.find("#oled-pages").replaceChildren(...[...pages].map((page) => new Option(page)));
  };
  form.onChoice("display", offer);
  offer();
}
