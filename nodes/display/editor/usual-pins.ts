import type { WiredBus } from "../../../src/controllers/controller";
import type { Form } from "../../../src/editor/form";
import { busOf } from "./abilities";

type Pins = Partial<Record<string, string>>;

/** These lines are free on a Raspberry Pi that has I2C and SPI switched on. */
const SPI: Pins = { dcPin: "24", resetPin: "25" };
const PARALLEL: Pins = { ...SPI, strobePin: "26", dataPins: "5, 6, 12, 13, 16, 19, 20, 21" };
const USUAL_PINS: Record<WiredBus | "virtual", Pins> = {
  virtual: {},
  i2c: {},
  spi: SPI,
  spi3: { resetPin: SPI.resetPin },
  8080: PARALLEL,
  6800: PARALLEL,
};

/** Fills the empty pins of a bus that the user chooses, and takes back what was proposed for the one before. */
export function proposePins(form: Form): void {
  let proposed: Pins = {};
  form.onChoice("bus", () => {
    const untouched = Object.keys(proposed).filter((name) => form.input(name).value === proposed[name]);
    form.set(Object.fromEntries(untouched.map((name) => [name, ""])));
    const usual = Object.entries(USUAL_PINS[busOf(form.values) ?? "virtual"]);
    proposed = Object.fromEntries(usual.filter(([name]) => form.input(name).value === ""));
    form.set(proposed);
  });
}
