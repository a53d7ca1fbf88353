// How busy the wire is kept.

/** The wire's own time is worked out from the bytes, so that a late wake-up of the stand-in does not count as busy. */
const WIRE_MS = {
  i2c: ({ bytes, transfers }) => (9 * bytes + 2 * transfers) / 400,
  spi: ({ bytes }) => bytes / 1000,
  spi3: ({ bytes }) => bytes / 1000,
};

const frameBytesOf = ({ width, height, levels }) => (width * height * Math.log2(levels)) / 8;

/** Counts a bare loop's transfers. An emulated chip would take each of its bytes for a command, and keep a record of it. */
const attachCounter = (board, settings) => board.attach(settings, { receive() {} });

module.exports = { WIRE_MS, frameBytesOf, attachCounter };
