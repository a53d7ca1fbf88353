// What the sidebar shows.
import { randomUUID } from "node:crypto";
import { placeOf } from "../../bus/wiring";
import type { Display } from "../../display/display";
import { paintElements } from "../../display/framebuffer";
import type { Bitmap } from "../../graphics/bitmap";
import { wrongValue } from "../../input/errors";
import { flag, optional, readFields, type Reader, text } from "../../input/fields";
import { deployedDisplays } from "../displays";
import { keypads } from "../keypads";
import type { DisplayState, KeypadState, Settings, Watch } from "./api";
import { pictureData } from "./pictures";
import { listOf, record } from "./request";

/** Revisions start again at each deploy, so a stamp also names the display's run. */
const runs = new WeakMap<Display, string>();

const watchFields = { id: text, page: optional(text), stamp: optional(text) };
const watch: Reader<Watch> = (value, name) => readFields(watchFields, record(value, name));

function parseJson(value: unknown, name: string): unknown {
  try {
    return JSON.parse(text(value, name));
  } catch {
    throw wrongValue(name, value, "JSON");
  }
}

export function listDisplays(query: Settings): DisplayState[] {
  const watches = listOf(watch)(parseJson(query.watch ?? "[]", "watch"), "watch");
  const onlyWatched = optional(flag)(query.onlyWatched, "onlyWatched");
  const watchOf = (id: string): Watch | undefined =>
    watches.find((known) => known.id === id) ?? (onlyWatched ? undefined : { id });
  return [...deployedDisplays].map(([id, { name, status, lastError, display }]) => ({
    id,
    name,
    status,
    lastError,
    keypads: keypadsOf(id),
    running: display && lookAt(display, watchOf(id)),
  }));
}

function keypadsOf(displayId: string): KeypadState[] | undefined {
  const own = [...keypads.values()].filter((keypad) => keypad.displayId === displayId);
  return own.length > 0 ? own.map(({ id, name, keys }) => ({ id, name, keys })) : undefined;
}

function lookAt(display: Display, watched: Watch | undefined): DisplayState["running"] {
  const page = watched?.page;
  const { report, settings, pages } = display;
  const run = runs.get(display) ?? randomUUID().slice(0, 8);
  runs.set(display, run);
  const stamp = `${run} ${report.revision} ${page ?? ""}`;
  const take = (): Bitmap =>
    page === undefined ? display.view() : paintElements(pages.elementsOn(page), settings.screen);
  return {
    title: settings.panel.module.title,
    place: settings.wiring && placeOf(settings.wiring),
    report,
    size: { width: settings.screen.width, height: settings.screen.height },
    isUnused: !pages.wasDrawnOn(report.page),
    stamp,
    picture: watched && stamp !== watched.stamp ? pictureData(take()) : undefined,
  };
}
