// Offers the buses and GPIO chips that the runtime's computer has.
import type { BoardDevices } from "../../../src/bus/discovery";
import { messageOf } from "../../../src/input/errors";
import { say } from "../../../src/editor/dom";
import type { Form } from "../../../src/editor/form";
import { get } from "../../../src/editor/request";
import { t } from "../../../src/editor/texts";
import { offer, type Offer } from "./offers";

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
