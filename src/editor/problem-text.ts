import { messageOf } from "../input/errors";
import type { Fields } from "../input/fields";
import type { Problems } from "./settings";
import { fieldText, t } from "./texts";

/** What the user wrote stands in quotes, and is matched only to be passed over. */
const QUOTE_OR_WORD = /"(?:[^"\\]|\\.)*"|\b[a-z][a-zA-Z\d]*\b/g;

/**
 * The runtime names a field as the flow file does. This gives its message with the form's labels instead. A name that
 * is also a plain word, such as "bus", counts only as the first word or before "must".
 */
export function problemText(problem: unknown, node: string, fields: Fields): string {
  const message = messageOf(problem);
  return message.replace(QUOTE_OR_WORD, (word, at: number) => {
    const isName = at === 0 || /[A-Z]/.test(word) || message.startsWith(" must", at + word.length);
    if (!isName || !Object.hasOwn(fields, word)) return word;
    const label = fieldText(node, word, "fullLabel") || fieldText(node, word, "label");
    return t("common.quoted", { label });
  });
}

export function problemTexts(problems: Problems, node: string, fields: Fields): Map<string, string> {
  return new Map([...problems].map(([name, problem]) => [name, problemText(problem, node, fields)]));
}
