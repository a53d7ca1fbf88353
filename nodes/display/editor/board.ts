// What the runtime's board has: its buses, and the modules that answer on I2C.
import type { BoardDevices } from "../../../src/bus/discovery";
import type { I2cFindings } from "../../../src/bus/scan";
import { displayFields } from "../../../src/display/fields";
import { withBoard } from "../../../src/display/settings";
import { hex, messageOf } from "../../../src/input/errors";
import { isUnset } from "../../../src/input/fields";
import { button, say } from "../../../src/editor/dom";
import type { Form } from "../../../src/editor/form";
import { get, post } from "../../../src/editor/request";
import { isVariable, tryRead, tryReadDisplay } from "../../../src/editor/settings";
import { t } from "../../../src/editor/texts";
import { enabledDisplays } from "../../../src/editor/workspace";
import type { Settings } from "../../../src/node-red/routes/api";

type Offer = [label: string, values: Settings];
type Found = I2cFindings["modules"][number];

const asAddress = (address: number): string => `0x${hex(address)}`;

/** Shows a text and, after it, a button for each offer that fills in its values. */
function offer(form: Form, note: HTMLElement, text: string, offers: readonly Offer[]): void {
  say(note, text);
  const toButton = ([label, values]: Offer): HTMLElement =>
    button("red-ui-button red-ui-button-small", () => form.set(values), label);
  note.append(...offers.map(toButton));
}

export function addBoardDevices(form: Form): void {
  const show = (kind: "i2c" | "spi" | "gpio", offers: readonly Offer[]): void =>
    offer(
      form,
      form.find(`.oled-board-${kind}`),
      t(offers.length ? "board.has" : `board.no.${kind}`),
      offers,
    );
  get<BoardDevices>("board").then(
    ({ i2c, spi, gpioChoices }) => {
      const i2cOffers = i2c.map((i2cBus): Offer => [`i2c-${i2cBus}`, { i2cBus }]);
      const spiOffers = spi.map(({ bus, device }): Offer => [
        `spidev${bus}.${device}`,
        { spiBus: bus, spiDevice: device },
      ]);
      const gpioOffers = gpioChoices.map((gpioChip): Offer => [gpioChip, { gpioChip }]);
      show("i2c", i2cOffers);
      show("spi", spiOffers);
      show("gpio", gpioOffers);
    },
    (error: unknown) => {
      for (const kind of ["i2c", "spi", "gpio"])
        say(form.find(`.oled-board-${kind}`), messageOf(error), true);
    },
  );
}

export function addScan(form: Form): void {
  const note = form.find(".oled-scan-note");
  const scan = async (): Promise<void> => {
    const { i2cBus, muxAddress, resetPin, gpioChip } = withBoard(form.values);
    // A line that cannot be told for certain is better not pulsed.
    const isPinKnown = tryRead(displayFields.resetPin, resetPin) !== undefined && !isVariable(gpioChip);
    const reset = isPinKnown ? { resetPin, gpioChip } : {};
    say(note, t("scan.looking"));
    const findings = await post<I2cFindings>("scan", { i2cBus, muxAddress, ...reset });
    const toOffer = ({ address, muxChannel }: Found): Offer => {
      const i2cAddress = asAddress(address);
      return muxChannel === undefined
        ? [i2cAddress, { i2cAddress, muxAddress: "", muxChannel: "" }]
        : [t("scan.behindMux", { i2cAddress, muxChannel }), { i2cAddress, muxAddress, muxChannel }];
    };
    const { modules } = findings;
    const best = bestOf(modules, form);
    if (best) form.set(toOffer(best)[1]);
    offer(form, note, t(best ? "scan.found" : "scan.nothing"), modules.map(toOffer));
    for (const problem of findings.problems) note.append(document.createElement("br"), problem);
    if (findings.muxAddress === undefined || !isUnset(muxAddress)) return;
    // Other chips use that address too, so its channels are switched only once the user says that it is one.
    const address = asAddress(findings.muxAddress);
    const lookBehind = (): void => {
      form.set({ muxAddress: address });
      start();
    };
    note.append(
      document.createElement("br"),
      t("scan.maybeMux", { address }),
      button("red-ui-button red-ui-button-small", lookBehind, t("scan.lookBehind")),
    );
  };
  const start = (): void => void scan().catch((error: unknown) => say(note, messageOf(error), true));
  form.find(".oled-scan").addEventListener("click", start);
}

/** Of the modules that no other display uses, the one that the form already names, or else the first. */
function bestOf(modules: readonly Found[], form: Form): Found | undefined {
  const values = withBoard(form.values);
  const bus = tryRead(displayFields.i2cBus, values.i2cBus);
  const taken = enabledDisplays().flatMap((other) => {
    const wiring = other.id === form.node.id ? undefined : tryReadDisplay(other)?.wiring;
    return wiring?.bus === "i2c" && wiring.i2cBus === bus ? [wiring] : [];
  });
  const free = modules.filter(
    ({ address, muxChannel }) =>
      !taken.some((used) => used.i2cAddress === address && used.mux?.channel === muxChannel),
  );
  const isNamed = ({ address, muxChannel }: Found): boolean =>
    address === tryRead(displayFields.i2cAddress, values.i2cAddress) &&
    muxChannel === tryRead(displayFields.muxChannel, values.muxChannel);
  const wantsMux = !isUnset(values.muxAddress);
  const isOnSide = ({ muxChannel }: Found): boolean => wantsMux === (muxChannel !== undefined);
  return (
    free.find((found) => isNamed(found) && isOnSide(found)) ??
    free.find(isOnSide) ??
    free.at(0) ??
    modules.at(0)
  );
}
