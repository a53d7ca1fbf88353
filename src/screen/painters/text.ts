import { drawText } from "../../graphics/text/draw-text";
import { flag, isUnset, overrideFields, readFields } from "../../input/fields";
import { type PainterFactory, placeOf } from "../painter";
import { isLocked, unwrap } from "../../input/payload";
import { textFields } from "../fields/text";
import { compileTemplate } from "../template";
import { textOf } from "../text-of";

/** Payloads written for node-red-contrib-oled say `wrapping` where ours say `overflow`. */
function withOverflow(overrides?: Record<string, unknown>): Record<string, unknown> | undefined {
  if (!overrides || isUnset(overrides.wrapping) || !isUnset(overrides.overflow)) return overrides;
  return { ...overrides, overflow: flag(overrides.wrapping, "wrapping") ? "wrap" : "clip" };
}

export const createTextPainter: PainterFactory = (config, screen) => {
  const locked = isLocked(config);
  const settings = readFields(textFields, config);
  const ownTemplate = settings.template === undefined ? undefined : compileTemplate(settings.template);
  return (msg) => {
    const { value, overrides } = unwrap(ownTemplate ? undefined : msg.payload, "text", locked);
    const fields = overrideFields(textFields, settings, withOverflow(overrides));
    const template =
      ownTemplate ?? (fields.template === undefined ? undefined : compileTemplate(fields.template));
    const text = template ? template(msg, fields.decimals) : textOf(value, fields.decimals, "text");
    return { ...placeOf(fields), drawing: drawText(text, fields, screen) };
  };
};
