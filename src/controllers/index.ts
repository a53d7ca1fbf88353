import type { Controller } from "./controller";
import { sh1106, sh1107, sh1122 } from "./sino-wealth";
import { ssd1305, ssd1306, ssd1309, ssd1315, ssd1316 } from "./solomon-mono";
import { ssd1331, ssd1351 } from "./solomon-color";
import { ssd1322, ssd1325, ssd1327, ssd1362, ssd1363 } from "./solomon-grey";

export const CONTROLLERS: readonly Controller[] = [
  ssd1305,
  ssd1306,
  ssd1309,
  ssd1315,
  ssd1316,
  sh1106,
  sh1107,
  ssd1322,
  ssd1325,
  ssd1327,
  ssd1362,
  ssd1363,
  sh1122,
  ssd1331,
  ssd1351,
];
