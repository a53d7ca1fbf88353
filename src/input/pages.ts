import { wrongValue } from "./errors";
import { type Reader, text } from "./fields";
import { MAX_PAGES } from "./limits";

export const MAIN_PAGE = "main";
/** What is drawn on this page shows on every page. */
export const EVERY_PAGE = "*";
const LONGEST_PAGE_NAME = 100;

export const pageName: Reader<string> = (value, name) => {
  const isShortBuffer = value instanceof Uint8Array && value.length <= 4 * LONGEST_PAGE_NAME;
  const page = (isShortBuffer ? new TextDecoder().decode(value) : text(value, name)).trim();
  if (page && page.length <= LONGEST_PAGE_NAME && !/[\p{Cc}\ufffd]/u.test(page)) return page;
  throw wrongValue(name, value, `a name of 1 to ${LONGEST_PAGE_NAME} printable characters`);
};

export const pageNames: Reader<string[]> = (value, name) => {
  const names: unknown[] = Array.isArray(value) ? value : text(value, name).split(",", MAX_PAGES + 1);
  if (names.length === 0 || names.length > MAX_PAGES)
    throw wrongValue(name, value, `1 to ${MAX_PAGES} names of pages`);
  return [...new Set(names.map((page) => pageName(page, name)))];
};
