import type { GlassShape } from "./glass";

/** A module as its maker bonded it. */
export interface CatalogueEntry extends Partial<GlassShape> {
  readonly chip: string;
  readonly width: number;
  readonly height: number;
  /** The wiring, given as the commands after a reset with which RAM shows upright. */
  readonly upright: string;
  readonly usesPump?: boolean;
  /** The only pump setting that the glass is rated for, where the chip offers several voltages. */
  readonly pumpValue?: number;
}

function glass(
  chip: string,
  width: number,
  height: number,
  upright: string,
  more?: Partial<CatalogueEntry>,
): CatalogueEntry {
  return { chip, width, height, upright, ...more };
}

const pump14 = { usesPump: true, pumpValue: 0x14 };
const pump15 = { usesPump: true, pumpValue: 0x15 };

const MODULES: Record<string, CatalogueEntry> = {
  VGM256064A6W01: glass("ssd1362", 256, 64, "A0 C1"),
  "HP12832-00-TSWG15P087-A": glass("ssd1316", 128, 32, "A0, C0, A8 1F, DA 12", pump15),
  SOG12832B2_P091: glass("ssd1306", 128, 32, "A1, C8, A8 1F, DA 02", { pumpValue: 0x14 }),
  WEN025664BWAP3N00000: glass("ssd1322", 256, 64, "A0 14 11, CA 3F", { columnOffset: 112 }),
  "ssd1306-128x64": glass("ssd1306", 128, 64, "A1, C8, DA 12", pump14),
  "ssd1306-128x32": glass("ssd1306", 128, 32, "A1, C8, A8 1F, DA 02", pump14),
  "ssd1306-96x16": glass("ssd1306", 96, 16, "A1, C8, A8 0F, DA 02", pump14),
  "ssd1306-72x40": glass("ssd1306", 72, 40, "A1, C8, A8 27, DA 12", { ...pump14, columnOffset: 28 }),
  "ssd1306-64x48": glass("ssd1306", 64, 48, "A1, C8, A8 2F, DA 12", { ...pump14, columnOffset: 32 }),
  "ssd1306-64x32": glass("ssd1306", 64, 32, "A1, C8, A8 1F, DA 12", { ...pump14, columnOffset: 32 }),
  "ssd1305-128x32": glass("ssd1305", 128, 32, "A1, C8, D3 20, DA 12", { columnOffset: 4 }),
  "ssd1305-128x64": glass("ssd1305", 128, 64, "A1, C8, DA 12"),
  "ssd1309-128x64": glass("ssd1309", 128, 64, "A1, C8, DA 12"),
  "ssd1315-128x64": glass("ssd1315", 128, 64, "A1, C8, DA 12", pump14),
  "ssd1316-128x32": glass("ssd1316", 128, 32, "A1, C0, A8 1F, DA 12", pump15),
  "sh1106-128x64": glass("sh1106", 128, 64, "A1, C8, DA 12", { usesPump: true, columnOffset: 2 }),
  "sh1107-64x128": glass("sh1107", 64, 128, "A0, C0, A8 3F, D3 60"),
  "sh1107-128x128": glass("sh1107", 128, 128, "A0, C0"),
  "ssd1322-256x64": glass("ssd1322", 256, 64, "A0 14 11, CA 3F", { columnOffset: 112 }),
  "ssd1322-128x64": glass("ssd1322", 128, 64, "A0 16 11, CA 3F", {
    columnOffset: 112,
    segmentsPerPixel: 2,
  }),
  "ssd1325-128x64": glass("ssd1325", 128, 64, "A0 52, A8 3F, A2 4C"),
  "ssd1327-128x128": glass("ssd1327", 128, 128, "A0 51"),
  "ssd1327-96x96": glass("ssd1327", 96, 96, "A0 51, A8 5F, A2 20", { columnOffset: 16 }),
  "ssd1327-128x96": glass("ssd1327", 128, 96, "A0 51, A8 5F, A2 20"),
  "ssd1362-256x64": glass("ssd1362", 256, 64, "A0 C3"),
  "ssd1363-256x128": glass("ssd1363", 256, 128, "A0 32 00, CA 7F, A2 20", { columnOffset: 32 }),
  "sh1122-256x64": glass("sh1122", 256, 64, "A0, C0", { usesPump: true }),
  "ssd1331-96x64": glass("ssd1331", 96, 64, "A0 72"),
  "ssd1351-128x128": glass("ssd1351", 128, 128, "A0 74, A2 00"),
  "ssd1351-128x96": glass("ssd1351", 128, 96, "A0 74, A1 60, A2 00"),
};

export function findModule(id: string): CatalogueEntry {
  const entry = Object.hasOwn(MODULES, id) ? MODULES[id] : undefined;
  if (!entry) throw new Error(`The emulator has no module "${id}"`);
  return entry;
}
