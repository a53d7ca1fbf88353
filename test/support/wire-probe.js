// A module on the simulated board. Whatever is asked of it, it first reads what is new in the wire log.
const { emulateModule } = require("../../build/src/emulator");
const { receiverFor } = require("./wire-buses");
const { lineKey, readWiring } = require("./wire-wiring");

const VCC_SETTLE_US = 100_000;
const SSD1322_WRITE_RAM = 0x5c;
const REPORTED_PINS = ["resetPin", "vccPin", "dcPin", "csPin"];
const NO_CHANGES = new Map();

class Probe {
  /** Called with the probe after each transfer, as it is read. On a parallel bus, each byte is one. */
  onTransfer;

  #log;
  #wiring;
  #module;
  #receive;
  #pins = new Map();
  #faults = new Set();
  #events;
  #transfers;
  #totals = noTraffic();
  #entry;
  #isPowered = true;
  #wasOn = false;
  #lastCommandByte;

  constructor(log, fields, emulated, { keepEvents }) {
    const wiring = readWiring(fields);
    this.#log = log;
    this.#wiring = wiring;
    this.#module = emulated ?? emulateModule(wiring.module, { externalVcc: wiring.externalVcc });
    this.#module.onCommand = (opcode, args) => this.#command(opcode, args);
    this.#receive = receiverFor(wiring, this.#pins, (fault) => this.#faults.add(fault));
    if (keepEvents) [this.#events, this.#transfers] = [[], []];
    log.follow((entry) => this.#handle(entry));
  }

  /** The emulated module. The probe needs its `onCommand` for itself. */
  get module() {
    this.#log.catchUp();
    return this.#module;
  }

  /** What is lit, which is nothing while the supply pin is low. */
  glass() {
    const { width, height } = this.module;
    const { vccPin } = this.#wiring;
    const isSupplied = vccPin === undefined || this.#pins.get(vccPin)?.level === 1;
    const pixels = this.#module.picture();
    return { width, height, pixels: isSupplied ? pixels : pixels.fill(0) };
  }

  /** The emulator's faults and the wiring's. */
  faults() {
    return [...this.module.faults, ...this.#faults];
  }

  /** Forgets the faults so far, such as those that a broken-off write is bound to cause. */
  clearFaults() {
    this.module.faults.clear();
    this.#faults.clear();
  }

  /**
   * What has reached the module, in order. Each event has `us` and `endUs`, and is one of
   * { type: "command", opcode, args }, { type: "data", length } for a run of pixel bytes,
   * { type: "pin", pin: "resetPin" | "vccPin" | "dcPin" | "csPin", level } and
   * { type: "power", state: "off" | "on" | "cut" }.
   */
  events(sinceUs = 0) {
    return this.#history(this.#events).filter(({ endUs }) => endUs >= sinceUs);
  }

  /** The transfers to the module. `bytes` and `longest` include I2C's address bytes. */
  traffic(sinceUs = 0) {
    this.#log.catchUp();
    if (sinceUs === 0) return { ...this.#totals };
    const recent = this.#history(this.#transfers).filter(({ startUs }) => startUs >= sinceUs);
    return recent.reduce(addTransfer, noTraffic());
  }

  #history(list) {
    if (!list) throw new Error("This board keeps no events");
    this.#log.catchUp();
    return list;
  }

  #handle(entry) {
    this.#entry = entry;
    if (entry.kind === "power") this.#power(entry.fields[0]);
    const changes = entry.kind === "gpio" ? this.#changesOf(entry) : NO_CHANGES;
    const transfer = this.#receive({ ...entry, changes });
    for (const [line, level] of changes) this.#setPin(line, level);
    if (transfer && this.#isPowered) this.#deliver(transfer);
  }

  #power(state) {
    this.#isPowered = state !== "off";
    this.#module.powerCycle();
    this.#record({ type: "power", state });
  }

  /** The new level of each line that moves: undefined where it is no longer driven. */
  #changesOf({ fields }) {
    const changes = new Map();
    for (const setting of fields.slice(1)) {
      const line = lineKey(fields[0], parseInt(setting, 10));
      const level = setting.endsWith("z") ? undefined : Number(setting.at(-1));
      if (this.#pins.get(line)?.level !== level) changes.set(line, level);
    }
    return changes;
  }

  #setPin(line, level) {
    const { resetPin, vccPin, resetUs } = this.#wiring;
    const us = this.#entry.startUs;
    const before = this.#pins.get(line);
    if (level === undefined) this.#pins.delete(line);
    else this.#pins.set(line, { level, sinceUs: us, before: before?.level });

    if (line === resetPin && level === 0) this.#module.reset();
    if (line === resetPin && before?.level === 0 && us - before.sinceUs < resetUs) {
      this.#faults.add(`RES# was low for less than ${resetUs} µs`);
    }
    if (line === vccPin && level !== 1 && this.#module.on) {
      this.#faults.add("the panel supply was cut with the display on");
    }
    const pin = REPORTED_PINS.find((name) => this.#wiring[name] === line);
    if (pin) this.#record({ type: "pin", pin, level });
  }

  #deliver({ wireBytes, runs }) {
    if (this.#pins.get(this.#wiring.resetPin)?.level === 0)
      this.#faults.add("bytes were sent while RES# was low");
    else for (const run of runs) this.#deliverRun(run);

    const { startUs, endUs, thread } = this.#entry;
    const transfer = { startUs, endUs, wireBytes, isOnMainThread: thread === "main" };
    addTransfer(this.#totals, transfer);
    this.#transfers?.push(transfer);
    this.onTransfer?.(this);
  }

  #deliverRun({ isData, bytes }) {
    if (bytes.length === 0) return;
    this.#wasOn = this.#module.on;
    this.#module.receive(isData, bytes);
    if (!isData) this.#lastCommandByte = bytes.at(-1);
    // The SSD1322 takes its arguments as data too.
    const isPixels =
      isData && (this.#wiring.chip !== "ssd1322" || this.#lastCommandByte === SSD1322_WRITE_RAM);
    if (!isPixels) return;
    const last = this.#events?.at(-1);
    if (last?.type !== "data") this.#record({ type: "data", length: bytes.length });
    else Object.assign(last, { length: last.length + bytes.length, endUs: this.#entry.endUs });
  }

  #command(opcode, args) {
    this.#record({ type: "command", opcode, args });
    const switchesOn = this.#module.on && !this.#wasOn;
    this.#wasOn = this.#module.on;
    if (!switchesOn || this.#wiring.vccPin === undefined) return;
    const vcc = this.#pins.get(this.#wiring.vccPin);
    if (vcc?.level !== 1 || this.#entry.startUs - vcc.sinceUs < VCC_SETTLE_US) {
      this.#faults.add("switched on less than 100 ms after the panel supply");
    }
  }

  #record(event) {
    this.#events?.push({ ...event, us: this.#entry.startUs, endUs: this.#entry.endUs });
  }
}

function noTraffic() {
  return {
    bytes: 0,
    transfers: 0,
    longest: 0,
    mainThreadTransfers: 0,
    wireMs: 0,
    mainThreadMs: 0,
    firstUs: null,
    lastUs: null,
  };
}

function addTransfer(traffic, { startUs, endUs, wireBytes, isOnMainThread }) {
  const ms = (endUs - startUs) / 1000;
  traffic.bytes += wireBytes;
  traffic.transfers += 1;
  traffic.longest = Math.max(traffic.longest, wireBytes);
  traffic.wireMs += ms;
  if (isOnMainThread) {
    traffic.mainThreadTransfers += 1;
    traffic.mainThreadMs += ms;
  }
  traffic.firstUs ??= startUs;
  traffic.lastUs = endUs;
  return traffic;
}

module.exports = { Probe };
