import fs from "node:fs";
import zlib from "node:zlib";
import { assetPath } from "../../system/assets";
import type { BitmapFont } from "./bitmap-font";
import { unpackFixedFont } from "./fixed-font";
import { type FontName, isSans, regularOf } from "./font-names";
import { unpackSansFont } from "./sans-font";

export { BUILT_IN_FONTS, type FontName } from "./font-names";

const loaded = new Map<FontName, BitmapFont>();

export function builtInFont(name: FontName): BitmapFont {
  const font = loaded.get(name) ?? load(name);
  loaded.set(name, font);
  return font;
}

function load(name: FontName): BitmapFont {
  const data = zlib.gunzipSync(fs.readFileSync(assetPath("fonts", `${name}.bin.gz`)));
  if (!isSans(name)) return unpackFixedFont(name, data);
  const regular = regularOf(name);
  return unpackSansFont(name, data, name === regular ? undefined : () => builtInFont(regular));
}
