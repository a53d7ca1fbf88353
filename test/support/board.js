// A temporary folder that stands for a Raspberry Pi. A child process that is given its `env` opens the
// stand-ins of devices.c in place of the kernel's I2C, SPI and GPIO devices.
const { execFileSync, spawnSync } = require("node:child_process");
const { createHash } = require("node:crypto");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { skipFor } = require("./skip");
const { nowUs, WireLog } = require("./wire-log");
const { Probe } = require("./wire-probe");

const SOURCE = path.join(__dirname, "devices.c");
const DEVICES = ["i2c-0", "i2c-1", "i2c-3", "spidev0.0", "spidev0.1", "gpiochip0"];
const ADDRESSES = [0x3c, 0x3d, 0x70];
const SWITCHES = [
  "unplugged",
  "stalled",
  "denied",
  "spi-error",
  "flaky",
  "smbus-only",
  "short-writes",
  "timeout",
  "bus-busy",
  "mux-timeout",
  "needs-reset",
  "container",
  "mainline",
  "no-interrupts",
];
const PIN_STATE_BYTES = 4096;
/** The size of `struct change` in devices.c. */
const CHANGE_BYTES = 16;

let canSimulate;

function canSimulateBoard() {
  canSimulate ??= process.platform === "linux" && spawnSync("cc", ["--version"]).status === 0;
  return canSimulate;
}

/** Skips the mocha test or suite where no board can be simulated. In CI that is a failure. */
function requireBoard(mochaContext) {
  if (!canSimulateBoard()) skipFor("the simulated board needs Linux and a C compiler (cc)", mochaContext);
}

function compiledDevices() {
  const hash = createHash("sha256").update(fs.readFileSync(SOURCE)).digest("hex").slice(0, 16);
  const folder = path.join(os.tmpdir(), `oled-devices-${process.getuid()}`);
  const library = path.join(folder, `${process.arch}-${hash}.so`);
  if (fs.existsSync(library)) return library;
  fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
  // Another test run may be loading it at this moment, so it appears in one step.
  const unfinished = `${library}.${process.pid}`;
  execFileSync("cc", ["-O2", "-shared", "-fPIC", SOURCE, "-o", unfinished, "-ldl", "-lpthread"]);
  fs.renameSync(unfinished, library);
  return library;
}

class Board {
  #log;
  #keepEvents;
  #open = new Map();
  #harms = new Set();
  #timeouts = 0;

  /**
   * @param {object} [options]
   * @param {boolean} [options.realtime] transfers take as long as they would on the wire
   * @param {number} [options.timeoutMs] how long a transfer takes to time out
   * @param {number} [options.seed] chooses the writes that `flaky` breaks off
   * @param {boolean} [options.keepEvents] false keeps the probes' memory flat in a long run
   * @param {boolean} [options.truncateLog] frees the disk space of the log as the probes read it
   */
  constructor({
    realtime = false,
    i2cHz = 400_000,
    spiBufsiz = 4096,
    timeoutMs = 1000,
    seed = 1,
    keepEvents = true,
    truncateLog = false,
  } = {}) {
    const library = compiledDevices();
    this.dir = fs.mkdtempSync(path.join(os.tmpdir(), "oled-board-"));
    /** The whole environment for a child process. */
    this.env = {
      ...process.env,
      LD_PRELOAD: library,
      // With io_uring, file calls would pass the C library by.
      UV_USE_IO_URING: "0",
      BOARD_DIR: this.dir,
      BOARD_REALTIME: realtime ? "1" : "0",
      BOARD_I2C_HZ: String(i2cHz),
      BOARD_SPI_BUFSIZ: String(spiBufsiz),
      BOARD_TIMEOUT_MS: String(timeoutMs),
      BOARD_SEED: String(seed),
    };
    for (const device of DEVICES) this.addDevice(device);
    for (const address of ADDRESSES) this.addAddress(address);
    this.#write("sys/module/spidev/parameters/bufsiz", `${spiBufsiz}\n`);
    this.#write("pins", Buffer.alloc(PIN_STATE_BYTES));
    this.#keepEvents = keepEvents;
    this.#log = new WireLog(path.join(this.dir, "wire.log"), { truncate: truncateLog });
    this.#log.follow((entry) => this.#track(entry));
  }

  /**
   * Turns a switch on or off.
   * - unplugged: I2C gets EREMOTEIO, other writes vanish, and the modules lose their power
   * - stalled: I2C and SPI transfers hang
   * - denied: opening a device gets EACCES
   * - no-interrupts: a request for GPIO edges gets ENXIO
   * - spi-error: SPI transfers get EIO
   * - flaky: one I2C or SPI write in twenty fails part of the way through
   * - smbus-only: the I2C adapters offer nothing but SMBus calls
   * - short-writes: I2C writes of more than 61 bytes get EINVAL, as on a CP2112
   * - timeout, bus-busy: each I2C transfer gets ETIMEDOUT after a while, or EBUSY as on a BeagleBone
   * - mux-timeout: only those to 0x70 get ETIMEDOUT
   * - needs-reset: 0x3C answers only if GPIO 25 has gone low and high since the last transfer while unplugged
   * - container: opening a device gets EPERM
   * - mainline: a released GPIO line becomes an input, and falls low from GPIO 9 on
   */
  set(name, on) {
    if (!SWITCHES.includes(name)) throw new Error(`No switch "${name}". There are: ${SWITCHES.join(", ")}`);
    if (fs.existsSync(path.join(this.dir, name)) === on) return;
    if (on) this.#write(name);
    if (name === "unplugged") this.#log.append(`power ${on ? "off" : "on"}`);
    if (!on) this.#remove(name);
  }

  /** The modules lose their state, and no write fails. */
  powerCut() {
    this.#log.append("power cut");
  }

  /** A file in /dev, such as "i2c-1". A GPIO chip has a label: "pinctrl-…" is a Pi's header, "pca9555" an expander. */
  addDevice(name, label = "pinctrl-bcm2711") {
    this.#write(`dev/${name}`, name.startsWith("gpiochip") ? label : "");
  }

  /** A second name for a device. */
  linkDevice(name, target) {
    fs.symlinkSync(target, path.join(this.dir, "dev", name));
  }

  /** Gives a device a group and a mode. Only root can name a group that it is not in. */
  setGroup(name, gid, mode) {
    fs.chownSync(path.join(this.dir, "dev", name), process.getuid(), gid);
    fs.chmodSync(path.join(this.dir, "dev", name), mode);
  }

  /** The names that the board goes by in its device tree. With none it has no device tree, as in a container. */
  setCompatible(...names) {
    if (names.length === 0) this.#remove("proc/device-tree/compatible");
    else this.#write("proc/device-tree/compatible", names.map((name) => `${name}\0`).join(""));
  }

  removeDevice(name) {
    this.#remove(`dev/${name}`);
  }

  /** Makes a 7-bit address answer, on every I2C bus and multiplexer channel. */
  addAddress(address) {
    this.#write(addressFile(address));
  }

  removeAddress(address) {
    this.#remove(addressFile(address));
  }

  /** Lets a kernel driver have an address, or give it back. */
  setDriver(address, isBound) {
    const file = `driver-${address.toString(16)}`;
    if (isBound) this.#write(file);
    else this.#remove(file);
  }

  /** Lets another program hold a GPIO line. */
  holdLine(line, consumer) {
    this.#write(`held-${line}`, consumer);
  }

  releaseLine(line) {
    this.#remove(`held-${line}`);
  }

  /** Holds an input at 0 or 1 with no edge, as when its interrupt was missed. With null it follows its pull. */
  setLevel(line, level) {
    if (level === null) this.#remove(`level-${line}`);
    else
      fs.writeFileSync(path.join(this.dir, `level-${line}`), String(level), {
        flag: fs.constants.O_CREAT | fs.constants.O_WRONLY,
      });
  }

  /**
   * Changes inputs of one request. Each change is `[line, level, afterMs]`, counted from the one before. They are queued
   * together and the last is timed now, which is what a process finds that was busy while they happened.
   */
  drive(...changes) {
    const records = Buffer.alloc(CHANGE_BYTES * changes.length);
    let atUs = nowUs() - changes.reduce((sum, [, , afterMs = 0]) => sum + 1000 * afterMs, 0);
    changes.forEach(([line, level, afterMs = 0], index) => {
      atUs += 1000 * afterMs;
      records.writeBigUInt64LE(BigInt(Math.round(atUs)) * 1000n, CHANGE_BYTES * index);
      records.writeUInt32LE(line, CHANGE_BYTES * index + 8);
      records.writeUInt32LE(level, CHANGE_BYTES * index + 12);
    });
    const flag = fs.constants.O_WRONLY | fs.constants.O_NONBLOCK;
    fs.writeFileSync(path.join(this.dir, `edges-${changes[0][0]}`), records, { flag });
    for (const [line, level] of new Map(changes)) this.setLevel(line, level);
  }

  /** What was opened and not closed, such as ["gpiochip0 line 24", "i2c-1"]. Exiting closes nothing here. */
  openDevices() {
    this.#log.catchUp();
    return [...this.#open.values()].flat().sort();
  }

  /** What was done since the last call that would hurt on a real board, such as "a general call on i2c-1". */
  takeHarms() {
    this.#log.catchUp();
    const harms = [...this.#harms];
    this.#harms.clear();
    return harms;
  }

  /** How many I2C transfers have timed out so far. */
  timeouts() {
    this.#log.catchUp();
    return this.#timeouts;
  }

  /** Wires a module to the board, given the fields of oled-display. A custom one needs `emulated`. */
  attach(wiring, emulated) {
    return new Probe(this.#log, wiring, emulated, { keepEvents: this.#keepEvents });
  }

  /** Takes the modules off the board. One that is attached afterwards is new. */
  detachAll() {
    this.#log.restart();
  }

  clearSwitches() {
    for (const name of SWITCHES) this.set(name, false);
  }

  dispose() {
    this.#log.close();
    fs.rmSync(this.dir, { recursive: true, force: true });
  }

  #track({ kind, fields }) {
    if (kind === "timeout") this.#timeouts++;
    if (kind === "harm") this.#harms.add(fields.join(" "));
    if (kind === "close") this.#open.delete(fields[0]);
    if (kind !== "open") return;
    const [descriptor, device, ...lines] = fields;
    this.#open.set(descriptor, lines.length > 0 ? lines.map((line) => `${device} line ${line}`) : [device]);
  }

  #write(name, content = "") {
    const file = path.join(this.dir, name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, content);
  }

  #remove(name) {
    fs.rmSync(path.join(this.dir, name), { force: true });
  }
}

const addressFile = (address) => `address-${address.toString(16).padStart(2, "0")}`;

module.exports = { Board, canSimulateBoard, requireBoard, nowUs };
