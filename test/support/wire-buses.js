// The receiving end of each bus. A receiver takes a log entry and returns the transfer that reached the
// module, as { wireBytes, runs: [{ isData, bytes }] }, or nothing.

const SPI_NO_CS = 0x40;

/**
 * @param wiring from readWiring
 * @param pins a Map from each driven GPIO line to its { level, sinceUs, before }, as before the entry
 * @param fault takes the name of a fault
 */
function receiverFor(wiring, pins, fault) {
  const receiver = { i2c, spi, spi3: spi, 8080: parallel, 6800: parallel }[wiring.bus];
  if (!receiver) throw new Error(`No wires for the bus "${wiring.bus}"`);
  return receiver(wiring, pins, fault);
}

function i2c({ i2cBus, i2cAddress, muxAddress, muxChannel }, pins, fault) {
  let openChannels = 0;
  return ({ kind, fields: [device, addressText, hex = ""] }) => {
    if (kind !== "i2c" || device !== `i2c-${i2cBus}`) return undefined;
    const address = parseInt(addressText, 16);
    const bytes = Buffer.from(hex, "hex");
    if (address === muxAddress) openChannels = bytes.at(-1) ?? openChannels;
    const isConnected = muxAddress === undefined || (openChannels >> muxChannel) & 1;
    if (address !== i2cAddress || !isConnected) return undefined;

    const runs = [];
    for (let at = 0; at < bytes.length;) {
      const control = bytes[at++];
      if (control & 0x3f) fault("an I2C control byte has its low bits set");
      const end = control & 0x80 ? at + 1 : bytes.length;
      runs.push({ isData: (control & 0x40) !== 0, bytes: bytes.subarray(at, end) });
      at = end;
    }
    return { wireBytes: bytes.length + 1, runs };
  };
}

function spi({ bus, spiBus, spiDevice, csPin, dcPin, maxSpiHz }, pins, fault) {
  function isSelected(device, mode, startUs) {
    if (csPin === undefined) return device === `spidev${spiBus}.${spiDevice}` && !(mode & SPI_NO_CS);
    // With a select of its own, the module hears every device on the bus.
    const cs = pins.get(csPin);
    if (!cs || !device.startsWith(`spidev${spiBus}.`)) return false;
    if (cs.sinceUs > startUs && (cs.level === 0 || cs.before === 0)) fault("CS# changed during a transfer");
    return cs.level === 0;
  }

  return ({ kind, startUs, fields: [device, hz, mode, extent, hex = ""] }) => {
    if (kind !== "spi" || !isSelected(device, Number(mode), startUs)) return undefined;
    const bytes = Buffer.from(hex, "hex");
    if (Number(hz) > maxSpiHz) fault(`an SPI clock of ${hz} Hz is above the chip's limit`);
    if ([1, 2].includes(mode & 3)) fault(`SPI mode ${mode & 3} samples on the wrong edge`);
    if (bus === "spi3") {
      if (bytes.length % 9 !== 0 && extent === "whole") fault("a 3-wire transfer ends inside a 9-bit word");
      return { wireBytes: bytes.length, runs: nineBitRuns(bytes) };
    }
    const dc = pins.get(dcPin);
    if (!dc) fault("D/C# is not driven");
    else if (dc.sinceUs > startUs) fault("D/C# changed during a transfer");
    return { wireBytes: bytes.length, runs: [{ isData: dc?.level === 1, bytes }] };
  };
}

function nineBitRuns(bytes) {
  const runs = [];
  for (let bit = 0; bit + 9 <= bytes.length * 8; bit += 9) {
    const word = bytes.readUInt16BE(bit >> 3) >> (7 - (bit & 7));
    const isData = (word & 0x100) !== 0;
    if (runs.at(-1)?.isData !== isData) runs.push({ isData, values: [] });
    runs.at(-1).values.push(word & 0xff);
  }
  return runs.map(({ isData, values }) => ({ isData, bytes: Uint8Array.from(values) }));
}

function parallel({ bus, strobePin, csPin, dcPin, dataPins }, pins, fault) {
  const latchLevel = bus === "8080" ? 1 : 0;
  const sampled = [dcPin, ...dataPins];
  return ({ changes }) => {
    const latches = pins.has(strobePin) && changes.get(strobePin) === latchLevel;
    if (!latches || (csPin !== undefined && pins.get(csPin)?.level !== 0)) return undefined;
    if (sampled.some((line) => changes.has(line))) fault("data or D/C# changed on the latching edge");
    if (changes.has(csPin)) fault("CS# rose on the latching edge");
    if (!sampled.every((line) => pins.has(line))) fault("a data line or D/C# is not driven");
    const value = dataPins.reduce((sum, line, bit) => sum | ((pins.get(line)?.level ?? 0) << bit), 0);
    return { wireBytes: 1, runs: [{ isData: pins.get(dcPin)?.level === 1, bytes: Uint8Array.of(value) }] };
  };
}

module.exports = { receiverFor };
