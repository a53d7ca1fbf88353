// The bus packages alone, writing a frame's bytes with no Node-RED and no drawing: the best that this machine allows.
const { promisify } = require("node:util");
const { serve } = require("../test/support/ipc");
const { measured } = require("./measured");

// The package's own transfers are this long.
const SPI_MESSAGE = 4096;
const I2C_PAYLOAD = 254;

const WRITERS = {
  i2c(frameBytes, longest = I2C_PAYLOAD) {
    const bus = require("i2c-bus").openSync(1).promisifiedBus();
    const message = Buffer.alloc(1 + longest, 0x40);
    return async () => {
      for (let sent = 0; sent < frameBytes; sent += longest)
        await bus.i2cWrite(0x3c, 1 + Math.min(longest, frameBytes - sent), message);
    };
  },
  spi(frameBytes) {
    const device = require("spi-device").openSync(0, 0);
    const transfer = promisify(device.transfer).bind(device);
    const message = [{ sendBuffer: Buffer.alloc(SPI_MESSAGE, 0xa9), byteLength: SPI_MESSAGE, speedHz: 8e6 }];
    return async () => {
      for (let sent = 0; sent < frameBytes; sent += SPI_MESSAGE) await transfer(message);
    };
  },
};

serve({ frames: (bus, count, ...sizes) => measured(count, WRITERS[bus](...sizes)) });
