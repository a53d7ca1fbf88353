// Reads the parts of a request.
import type { Node } from "node-red";
import { type DisplaySettings, readSettings } from "../../display/settings";
import { wrongValue } from "../../input/errors";
import { isRecord, type Reader } from "../../input/fields";
import type { Settings } from "./api";

/** Looks up a node that a request names. Gives nothing for one that is not deployed. */
export type NodeFinder = (id: string) => Node | undefined;

export const record: Reader<Settings> = (value, name) => {
  if (isRecord(value)) return value;
  throw wrongValue(name, value, "an object");
};

export function listOf<T>(read: Reader<T>): Reader<T[]> {
  return (value, name) => {
    if (!Array.isArray(value)) throw wrongValue(name, value, "an array");
    return value.map((item, index) => read(item, `${name}[${index}]`));
  };
}

/** A display's settings without its wiring, which has no say in a picture and may be unfinished. */
export const virtualDisplay: Reader<DisplaySettings> = (value, name) =>
  readSettings({ ...record(value, name), bus: "virtual" });
