import { EVERY_PAGE, MAIN_PAGE } from "../input/pages";
import { placeFields } from "../screen/fields/place";
import type { Form } from "./form";
import { drawingTypes } from "./preview/samples";
import type { Input } from "./rows/input";
import { tryRead } from "./settings";
import { t } from "./texts";
import { nodesOn } from "./workspace";

/** Its suggestions come from offerPages(). */
export const PAGE_INPUT: Input = { field: "page", suggestions: [] };

export function pageOf(settings: Record<string, unknown>): string {
  return tryRead(placeFields.page, settings.page) ?? MAIN_PAGE;
}

/** Lets the page input suggest the pages that the chosen display's nodes draw on, and then `more`. */
export function offerPages(form: Form, more: readonly string[]): void {
  const { list } = form.input("page") as HTMLInputElement;
  const toOption = (page: string): HTMLOptionElement =>
    new Option(page === EVERY_PAGE ? t("common.everyPage") : "", page);
  const offer = (): void => {
    const drawnOn = nodesOn(form.input("display").value)
      .filter(({ type }) => drawingTypes.has(type))
      .map(pageOf);
    const pages = new Set([MAIN_PAGE, ...drawnOn.filter((page) => page !== EVERY_PAGE), ...more]);
    list?.replaceChildren(...[...pages].map(toOption));
  };
  form.onChoice("display", offer);
  offer();
}
