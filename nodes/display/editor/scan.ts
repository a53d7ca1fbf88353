// Looks for the modules that answer on I2C, and fills in the likeliest.
import type { I2cFindings } from "../../../src/bus/scan";
import { displayFields } from "../../../src/display/fields";
import { withBoard } from "../../../src/display/settings";
import { hex, messageOf } from "../../../src/input/errors";
import { isUnset } from "../../../src/input/fields";
import { button, say } from "../../../src/editor/dom";
import type { Form } from "../../../src/editor/form";
import { post } from "../../../src/editor/request";
import { isVariable, tryRead, tryReadDisplay } from "../../../src/editor/settings";
import { t } from "../../../src/editor/texts";
import { enabledDisplays } from "../../../src/editor/workspace";
import { offer, type Offer } from "./offers";

type Found = I2cFindings["modules"][number];

const asAddress = (address: number): string => `0x${hex(address)}`;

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
