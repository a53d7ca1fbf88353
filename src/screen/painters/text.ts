import type { PendingPicture, Picture } from "../../graphics/drawing";
import type { Steps } from "../../graphics/steps";
import { flag, isUnset, overrideFields, readFields } from "../../input/fields";
import { type PainterFactory, placeOf } from "../painter";
import { isLocked, unwrap } from "../../input/payload";
import { textFields } from "../fields/text";
import { KINDS } from "../kinds";
import { type Filled, fillInSteps } from "../values/fill";
import type { Scope } from "../values/scope";
import { NO_SURROUNDINGS } from "../values/surroundings";
import { textOf } from "../values/text-of";
import { drawFound } from "./draw-found";

/** Payloads written for node-red-contrib-oled say `wrapping` where ours say `overflow`. */
function withOverflow(overrides?: Record<string, unknown>): Record<string, unknown> | undefined {
  if (!overrides || isUnset(overrides.wrapping ?? undefined) || !isUnset(overrides.overflow ?? undefined))
    return overrides;
  return { ...overrides, overflow: flag(overrides.wrapping, "wrapping") ? "wrap" : "clip" };
}

export const createTextPainter: PainterFactory = (config, screen, surroundings = NO_SURROUNDINGS) => {
  const locked = isLocked(config);
  const settings = readFields(textFields, config);
  const { conventions } = surroundings;
  return (msg) => {
    const { value, overrides } = unwrap(settings.template ? undefined : msg.payload, "text", locked);
    const fields = overrideFields(textFields, settings, withOverflow(overrides));
    const { template, decimals } = fields;
    const draw = (text: string): Picture | PendingPicture => KINDS.text({ text }, fields, screen);
    if (!template) return { ...placeOf(fields), drawing: draw(textOf(value, decimals, "text")) };
    // A template that came in a payload must not read the board or the context.
    const reach = settings.template ? surroundings : { conventions };
    const find = (scope: Scope): Steps<Filled> =>
      fillInSteps(template, scope, { conventions, decimals, isStrict: false });
    return { ...placeOf(fields), drawing: drawFound(msg, reach, find, ({ text }) => draw(text)) };
  };
};
