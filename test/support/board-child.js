// The program that board.test.js runs on the board: it calls the real bus packages as the test asks.
const fs = require("node:fs");
const i2cBus = require("i2c-bus");
const koffi = require("koffi");
const spiDevice = require("spi-device");

const ioctl = koffi.load(null).func("int ioctl(int, unsigned long, void *)");
const GET_LINE_INFO = 0xc100b405;
const GET_LINE = 0xc250b407;
const SET_CONFIG = 0xc110b40d;
const GET_VALUES = 0xc010b40e;
const SET_VALUES = 0xc010b40f;
const OUTPUT = 8;

const bytesOf = (hex) => Buffer.from(hex.replaceAll(" ", ""), "hex");

function call(fd, request, buffer) {
  if (ioctl(fd, request, buffer) === 0) return buffer;
  const errno = koffi.errno();
  const code = Object.keys(koffi.os.errno).find((name) => koffi.os.errno[name] === errno);
  throw Object.assign(new Error(code), { code });
}

function using(device, close, work) {
  try {
    return work(device);
  } finally {
    close(device);
  }
}

const onChip = (work) => using(fs.openSync("/dev/gpiochip0", "r+"), fs.closeSync, work);
const onI2c = (work) => using(i2cBus.openSync(1), (bus) => bus.closeSync(), work);

let lines;
let linesFd;
const maskOf = (numbers) => numbers.reduce((mask, line) => mask | (1 << lines.indexOf(Number(line))), 0);
const highOf = (levels) => maskOf(Object.keys(levels).filter((line) => levels[line]));

const actions = {
  i2c: (address, hex) => onI2c((bus) => bus.i2cWriteSync(address, bytesOf(hex).length, bytesOf(hex))),
  smbus(address, first, hex) {
    onI2c((bus) => bus.writeI2cBlockSync(address, first, bytesOf(hex).length, bytesOf(hex)));
  },
  offersPlainI2c: () => onI2c((bus) => Boolean(bus.i2cFuncsSync().i2c)),

  async spi(hex, { device = 0, speedHz = 8e6, mode = 0 } = {}) {
    const spi = spiDevice.openSync(0, device, { mode });
    const sendBuffer = bytesOf(hex);
    const message = [{ sendBuffer, byteLength: sendBuffer.length, speedHz }];
    const error = await new Promise((resolve) => spi.transfer(message, resolve));
    spi.closeSync();
    if (error) throw error;
  },

  /** Takes the lines as they are. */
  request(numbers) {
    const request = Buffer.alloc(592);
    numbers.forEach((line, i) => request.writeUInt32LE(line, 4 * i));
    request.write("board test", 256);
    request.writeUInt32LE(numbers.length, 560);
    linesFd = onChip((chip) => call(chip, GET_LINE, request)).readInt32LE(588);
    lines = numbers;
  },
  makeOutputs(levels) {
    const config = Buffer.alloc(272);
    config.writeUInt32LE(OUTPUT, 0);
    config.writeUInt32LE(1, 8);
    // One attribute: the output values.
    config.writeUInt32LE(2, 32);
    config.writeUInt32LE(highOf(levels), 40);
    config.writeUInt32LE(maskOf(lines), 48);
    call(linesFd, SET_CONFIG, config);
  },
  /** Each step is an object from line to level. */
  set(...steps) {
    for (const levels of steps) {
      call(linesFd, SET_VALUES, BigUint64Array.from([highOf(levels), maskOf(Object.keys(levels))], BigInt));
    }
  },
  level: (line) => (call(linesFd, GET_VALUES, BigUint64Array.of(0n, BigInt(maskOf([line]))))[0] ? 1 : 0),
  release: () => fs.closeSync(linesFd),
  consumer(line) {
    const info = Buffer.alloc(256);
    info.writeUInt32LE(line, 64);
    return onChip((chip) => call(chip, GET_LINE_INFO, info))
      .toString("latin1", 32, 64)
      .replaceAll("\0", "");
  },
};

process.on("message", async ([name, ...args]) => {
  try {
    process.send({ result: await actions[name](...args) });
  } catch (error) {
    process.send({ error: { message: error.message, code: error.code } });
  }
});
