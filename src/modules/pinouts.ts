// Every pin of the modules that have a datasheet of their own. The dialog's wiring table is made of these.
import type { WiredBus } from "../controllers/controller";
import type { Supply } from "./module";

/** A wire to the board. Where it ends depends on the display's settings. A number is a bit of the parallel bus. */
export type Signal = "ground" | "logic" | "clock" | "data" | "select" | "dc" | "reset" | "strobe" | number;

/** A pin goes to the board, or to something that the user has to provide. */
export type ModulePin = readonly [number: string, name: string, to: Signal | { readonly needs: string }];

export interface PinoutOptions {
  readonly bus: WiredBus;
  readonly vcc?: Supply;
  readonly vddRegulator?: Supply;
}

const OPEN = { needs: "leave open" };
const CAPACITOR = { needs: "a capacitor to ground" };

function vgm256064({ vddRegulator }: PinoutOptions): ModulePin[] {
  const core = vddRegulator === "external" ? "a supply of 1.65 to 2.6 V" : CAPACITOR.needs;
  return [
    ["1", "VCC", { needs: "a supply of 10 to 11 V" }],
    ["2", "VCOMH", CAPACITOR],
    ["3", "VP", CAPACITOR],
    ["4", "VSS", "ground"],
    ["5", "VDD", { needs: `${core}; never 3.3 V` }],
    ["6", "VDDIO", "logic"],
    ["7", "CS#", "select"],
    ["8", "RES#", "reset"],
    ["9", "D/C#", "dc"],
    ["10", "SCLK", "clock"],
    ["11", "SDIN", "data"],
    ["12", "IREF", { needs: "620 kΩ to ground" }],
  ];
}

function hp12832({ vcc }: PinoutOptions): ModulePin[] {
  const usesPump = vcc !== "external";
  const pumpCapacitor = usesPump ? { needs: "1 µF between them" } : OPEN;
  return [
    ["1, 2", "C2N, C2P", pumpCapacitor],
    ["3, 4", "C1P, C1N", pumpCapacitor],
    ["5", "VBAT", usesPump ? { needs: "a supply of 3.5 to 4.2 V; never 5 V" } : OPEN],
    ["6", "VSS", "ground"],
    ["7", "VDD", "logic"],
    ["8", "CS#", "select"],
    ["9", "RES#", "reset"],
    ["10", "D/C#", "dc"],
    ["11", "SCLK", "clock"],
    ["12", "SDIN", "data"],
    ["13", "IREF", { needs: "390 kΩ to ground" }],
    ["14", "VCOMH", { needs: "4.7 µF to ground" }],
    ["15", "VCC", { needs: usesPump ? "4.7 µF to ground" : "a supply of 8.5 to 9.5 V" }],
  ];
}

function sog12832(): ModulePin[] {
  return [
    ["1", "VSS", "ground"],
    ["2", "VDD", "logic"],
    ["3", "RES#", "reset"],
    ["4", "SCL", "clock"],
    ["5", "SDA", "data"],
    ["6", "IREF", { needs: "560 kΩ to ground" }],
    ["7", "VCOMH", CAPACITOR],
    ["8", "VCC", { needs: "a supply of 7 to 7.5 V" }],
  ];
}

function wen025664({ bus }: PinoutOptions): ModulePin[] {
  const isParallel = bus === "8080" || bus === "6800";
  const serial = ["clock", "data", OPEN] as const;
  const dataLines = Array.from({ length: 8 }, (_, bit): ModulePin => [
    String(7 + bit),
    `DB${bit}`,
    isParallel ? bit : (serial.at(bit) ?? "ground"),
  ]);
  return [
    ["1", "VSS", "ground"],
    ["2", "VDD", "logic"],
    ["3", "NC", OPEN],
    ["4", "D/C#", bus === "spi3" ? "ground" : "dc"],
    ["5", "R/W# (WR#)", bus === "8080" ? "strobe" : "ground"],
    ["6", "E (RD#)", bus === "6800" ? "strobe" : bus === "8080" ? "logic" : "ground"],
    ...dataLines,
    ["15", "NC", OPEN],
    ["16", "RES#", "reset"],
    ["17", "CS#", "select"],
    ["18", "NC", OPEN],
    ["19", "BS1", isParallel ? "logic" : "ground"],
    ["20", "BS0", bus === "spi3" || bus === "6800" ? "logic" : "ground"],
    ["21 to 24", "NC", OPEN],
  ];
}

/** By the module's id. */
export const PINOUTS: Partial<Record<string, (options: PinoutOptions) => ModulePin[]>> = {
  VGM256064A6W01: vgm256064,
  "HP12832-00-TSWG15P087-A": hp12832,
  SOG12832B2_P091: sog12832,
  WEN025664BWAP3N00000: wen025664,
};
