import { drawText } from "../../src/graphics/text/draw-text";
import { flag, isUnset, overrideFields, readFields } from "../../src/input/fields";
import { type PainterFactory, positionOf } from "../common/painter";
import { unwrap } from "../common/payload";
import { type TextConfig, textFields } from "./config";
import { compileTemplate } from "./template";
import { textOf } from "./value";

/** Payloads written for node-red-contrib-oled say `wrapping` where ours say `overflow`. */
function withOverflow(overrides?: Record<string, unknown>): Record<string, unknown> | undefined {
  if (!overrides || isUnset(overrides.wrapping) || !isUnset(overrides.overflow)) return overrides;
  return { ...overrides, overflow: flag(overrides.wrapping, "wrapping") ? "wrap" : "clip" };
}

export const createTextPainter: PainterFactory<TextConfig> = (config, screen) => {
  const settings = readFields(textFields, config);
  const ownTemplate = settings.template === undefined ? undefined : compileTemplate(settings.template);
  return (msg) => {
    const { value, overrides } = unwrap(ownTemplate ? undefined : msg.payload, "text");
    const fields = overrideFields(textFields, settings, withOverflow(overrides));
    const template =
      ownTemplate ?? (fields.template === undefined ? undefined : compileTemplate(fields.template));
    const text = template ? template(msg, fields.decimals) : textOf(value, fields.decimals, "text");
    return { page: fields.page, position: positionOf(fields), drawing: drawText(text, fields, screen) };
  };
};
