import { wrongValue } from "./errors";
import { type Reader, text } from "./fields";

export const timeZone: Reader<string> = (value, name) => {
  try {
    return new Intl.DateTimeFormat("en", { timeZone: text(value, name).trim() }).resolvedOptions().timeZone;
  } catch {
    throw wrongValue(name, value, "a time zone such as Europe/Berlin, America/New_York or UTC");
  }
};

/** It also takes the way Linux writes one: de_AT.UTF-8. */
export const locale: Reader<string> = (value, name) => {
  try {
    const tag = text(value, name).trim().split(".")[0].replaceAll("_", "-");
    const known = Intl.NumberFormat.supportedLocalesOf(tag).at(0);
    if (known) return known;
  } catch {
    // It is not even the form of a language's tag.
  }
  throw wrongValue(name, value, "a language such as de, fr or en-GB");
};
