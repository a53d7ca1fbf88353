import { isRecord, isUnset } from "../../../src/input/fields";
import { t, textOf } from "../../../src/editor/texts";
import type { Settings } from "../../../src/node-red/routes/api";

const SAMPLE_NUMBER = 21.5;
const VARIABLE = /\{\{[{&]? ?(\w[\w.]{0,99}) ?\}/g;

/** A message that has a value for each variable of the template. */
export function sampleMessage({ template, decimals }: Settings): Settings {
  if (isUnset(template)) return { payload: isUnset(decimals) ? t("text.sample") : SAMPLE_NUMBER };
  const paths = [...textOf(template).matchAll(VARIABLE)].map(([, name]) => name.split("."));
  return paths.reduce(withValue, {});
}

function withValue(holder: Settings, [key, ...rest]: string[]): Settings {
  const known = holder[key];
  if (rest.length > 0) return { ...holder, [key]: withValue(isRecord(known) ? known : {}, rest) };
  return { [key]: key === "topic" ? key : SAMPLE_NUMBER, ...holder };
}
