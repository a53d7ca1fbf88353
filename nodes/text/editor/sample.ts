import { isUnset } from "../../../src/input/fields";
import { withValue } from "../../../src/editor/preview/samples";
import { tryRead } from "../../../src/editor/settings";
import { t } from "../../../src/editor/texts";
import type { Settings } from "../../../src/node-red/routes/api";
import type { Expression } from "../../../src/screen/values/expression";
import { type FormatName, FORMATS } from "../../../src/screen/values/formats";
import type { Tag, Template } from "../../../src/screen/values/template";
import { textFields } from "../config";

/** Values of which nothing is known take these in turn, so that they can be told apart. */
const NUMBERS = [21.5, 48, 7.2, 365];
/** A time for samples. It is fixed, so that the same settings make the same request. */
const RECENTLY = Date.now() - 5 * 60_000;

const BY_FORMAT: Partial<Record<FormatName, unknown>> = {
  time: RECENTLY,
  ago: RECENTLY,
  duration: 3725,
  bytes: 1.5e9,
  si: 1250,
  join: [1, 2, 3],
  count: [1, 2, 3],
};
const BY_NAME: readonly [RegExp, number][] = [
  [/temp/i, 21.5],
  [/hum|batt|soc|percent|level/i, 64],
  [/press/i, 1013],
  [/volt/i, 12.6],
];
const NAMES_OF_TEXTS = /topic|name|title|label|text|state|status|artist|album|city|room|description/i;

/** A message that has a fitting value for each tag of the template. */
export function sampleMessage({ template, decimals }: Settings): Settings {
  if (isUnset(template)) return { payload: isUnset(decimals) ? t("text.sample") : NUMBERS[0] };
  return tagsOf(tryRead(textFields.template, template) ?? []).reduce<Settings>(
    (message, { value }, index) => withValue(message, value.path, valueFor(value, index)),
    {},
  );
}

/** An inverse section shows while its value is missing, so it gets none. */
function tagsOf(template: Template): Tag[] {
  return template.flatMap((part) =>
    typeof part === "string" ? [] : [...(part.role === "inverse" ? [] : [part]), ...tagsOf(part.inside)],
  );
}

function valueFor({ path, steps }: Expression, index: number): unknown {
  const key = path.at(-1) ?? "";
  const first = steps.find(({ format }) => format !== FORMATS.or)?.format;
  const byFormat = Object.entries(BY_FORMAT).find(([name]) => FORMATS[name as FormatName] === first);
  if (byFormat) return byFormat[1];
  const isText = first ? first === FORMATS.upper || first === FORMATS.lower : NAMES_OF_TEXTS.test(key);
  if (isText) return key;
  return BY_NAME.find(([pattern]) => pattern.test(key))?.[1] ?? NUMBERS[index % NUMBERS.length];
}
