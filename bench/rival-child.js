// oled-i2c-bus on the simulated board, given the same frames. They are packed beforehand, at no cost to it.
const i2c = require("i2c-bus");
const Oled = require("oled-i2c-bus");
const { serve } = require("../test/support/ipc");
const { measured } = require("./measured");

const bus = i2c.openSync(1);
const oled = new Oled(bus, { width: 128, height: 64, address: 0x3c });

function pack({ width, pixels }) {
  oled.drawPixel(
    Array.from(pixels, (value, i) => [i % width, Math.floor(i / width), value ? 1 : 0]),
    false,
  );
  return Buffer.from(oled.buffer);
}

// Its `update` has no callback, so the end of a frame is seen on the bus.
let onFrame;
const write = bus.i2cWriteSync.bind(bus);
bus.i2cWriteSync = (address, length, bytes) => {
  const written = write(address, length, bytes);
  if (length > oled.buffer.length) onFrame();
  return written;
};

function show(packed) {
  oled.buffer.set(packed);
  oled.update();
  return new Promise((resolve) => (onFrame = resolve));
}

serve({
  show: (picture) => show(pack(picture)),
  frames(pictures, count) {
    const packed = pictures.map(pack);
    return measured(count, (n) => show(packed[n % packed.length]));
  },
});
