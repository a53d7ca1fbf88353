// On a Raspberry Pi 5, SPI bus 10 is the bootloader's flash. It is open to the group spi and not write-protected, and
// a display's commands can spell "erase the chip". So that bus is used only on a board that is certainly no Pi 5.
import fs from "node:fs";
import { BusError } from "./errors";
import { readChips } from "./gpio-chip";

const BOOT_FLASH_BUS = 10;
const PI_5 = { processor: "bcm2712", gpioLabel: /^(pinctrl-rp1|gpio-brcmstb)/ };
const EARLIER_PI_GPIO_LABEL = /^pinctrl-bcm(2711|2835)$/;

export function mayBeBootFlash(spiBus: number): boolean {
  return spiBus === BOOT_FLASH_BUS && !isKnownNotToBePi5();
}

export function checkNotBootFlash(spiBus: number): void {
  if (!mayBeBootFlash(spiBus)) return;
  throw new BusError(
    `SPI bus ${spiBus} is a Raspberry Pi 5's boot flash, enable the header's SPI`,
    "writing to it can stop the Pi from booting. Add dtparam=spi=on to config.txt (or sudo raspi-config, " +
      "Interface Options), reboot and set spiBus to 0. On another computer, let Node-RED read /proc/device-tree",
  );
}

/** A container may show neither the device tree nor a GPIO chip, and then nothing is known. */
function isKnownNotToBePi5(): boolean {
  const compatible = readCompatible();
  const labels = readChips().chips.map((chip) => chip.label);
  if (compatible.includes(PI_5.processor) || labels.some((label) => PI_5.gpioLabel.test(label))) return false;
  return compatible !== "" || labels.some((label) => EARLIER_PI_GPIO_LABEL.test(label));
}

function readCompatible(): string {
  try {
    return fs.readFileSync("/proc/device-tree/compatible", "latin1");
  } catch {
    return "";
  }
}
