import type { ChipModel } from "../chip-model";
import { sh1106, sh1107, sh1122 } from "./sino-wealth";
import { ssd1331, ssd1351 } from "./solomon-color";
import { ssd1322, ssd1325, ssd1327, ssd1362, ssd1363 } from "./solomon-grey";
import { ssd1305, ssd1306, ssd1309, ssd1315, ssd1316 } from "./solomon-mono";

export function findModel(name: string): ChipModel {
  const mono = { ssd1305, ssd1306, ssd1309, ssd1315, ssd1316, sh1106, sh1107 };
  const grey = { ssd1322, ssd1325, ssd1327, ssd1362, ssd1363, sh1122 };
  const build = new Map(Object.entries({ ...mono, ...grey, ssd1331, ssd1351 })).get(name);
  if (!build) throw new Error(`The emulator has no chip "${name}"`);
  return build();
}
