// What `system` stands for in a path. Each value is read only when it is asked for, in the background, and is shared
// by all who ask until it is old.
import fs from "node:fs/promises";
import os from "node:os";
import { setTimeout as sleep } from "node:timers/promises";

interface Source {
  readonly freshMs: number;
  read(): unknown;
}

interface Reading {
  value?: unknown;
  at: number;
  pending?: Promise<void>;
}

/** A little under the seconds that they stand for, so that a screen's tick does not just miss them. */
const [ONE_SECOND, TWO_SECONDS, TEN_SECONDS] = [900, 1900, 9900];
/** The load of the processor is a difference of two readings, so the first one takes this long. */
const FIRST_CPU_SPAN_MS = 200;

const usage = (used: number, total: number, usable = total): object => ({
  used,
  total,
  percent: Math.round((100 * used) / usable),
});

const SOURCES = new Map<string, Source>([
  ["hostname", { freshMs: TEN_SECONDS, read: () => os.hostname() }],
  ["ip", { freshMs: TEN_SECONDS, read: readAddress }],
  ["uptime", { freshMs: ONE_SECOND, read: () => Math.floor(os.uptime()) }],
  ["cpu", { freshMs: TWO_SECONDS, read: readCpu }],
  ["load", { freshMs: TWO_SECONDS, read: () => Math.round(os.loadavg()[0] * 100) / 100 }],
  ["temperature", { freshMs: TWO_SECONDS, read: readTemperature }],
  ["memory", { freshMs: TWO_SECONDS, read: () => usage(os.totalmem() - os.freemem(), os.totalmem()) }],
  ["disk", { freshMs: TEN_SECONDS, read: readDisk }],
]);

const readings = new Map<string, Reading>();

/** As it was last read. */
export function boardValue(key: string): unknown {
  return readings.get(key)?.value;
}

/** Reads those of the values anew that are old, and settles when that is done. Undefined if there are none. */
export function refreshBoardValues(keys: Iterable<string>): Promise<unknown> | undefined {
  const pending = [...keys].flatMap((key) => refresh(key) ?? []);
  return pending.length > 0 ? Promise.all(pending) : undefined;
}

function refresh(key: string): Promise<void> | undefined {
  const source = SOURCES.get(key);
  const reading = readings.get(key) ?? { at: -Infinity };
  if (!source || Math.abs(performance.now() - reading.at) < source.freshMs) return reading.pending;
  readings.set(key, reading);
  reading.at = performance.now();
  return (reading.pending ??= Promise.resolve()
    .then(() => source.read())
    // What this board cannot tell is missing.
    .catch(() => undefined)
    .then((value) => {
      reading.value = value;
      reading.pending = undefined;
    }));
}

/** That of the interface with the default route, since a board may have Docker's or a VPN's as well. */
async function readAddress(): Promise<string | undefined> {
  const routes = await fs.readFile("/proc/net/route", "latin1").catch(() => "");
  const preferred = /^(\S+)\t00000000\t/m.exec(routes)?.[1] ?? "";
  const interfaces = os.networkInterfaces();
  return [interfaces[preferred], ...Object.values(interfaces)]
    .flat()
    .find((entry) => entry?.family === "IPv4" && !entry.internal)?.address;
}

let lastCpuTimes: CpuTimes | undefined;

interface CpuTimes {
  readonly idle: number;
  readonly total: number;
}

async function readCpu(): Promise<number> {
  const earlier = lastCpuTimes ?? (await readCpuTimes());
  if (!lastCpuTimes) await sleep(FIRST_CPU_SPAN_MS);
  const { idle, total } = (lastCpuTimes = await readCpuTimes());
  return total > earlier.total
    ? Math.round(100 - (100 * (idle - earlier.idle)) / (total - earlier.total))
    : 0;
}

/** On Linux os.cpus() also asks each core for its clock, which can block. */
async function readCpuTimes(): Promise<CpuTimes> {
  const sum = (numbers: number[]): number => numbers.reduce((a, b) => a + b, 0);
  if (process.platform !== "linux") {
    const cores = os.cpus().map(({ times }) => times);
    return {
      idle: sum(cores.map(({ idle }) => idle)),
      total: sum(cores.flatMap((times) => Object.values(times))),
    };
  }
  const ticks = (await fs.readFile("/proc/stat", "latin1")).split(/\s+/, 9).slice(1).map(Number);
  const [, , , idle, waiting] = ticks;
  return { idle: idle + waiting, total: sum(ticks) };
}

async function readTemperature(): Promise<number> {
  return (
    Math.round(parseInt(await fs.readFile("/sys/class/thermal/thermal_zone0/temp", "latin1"), 10) / 100) / 10
  );
}

/** The percentage leaves out what is reserved for root, as df's does. */
async function readDisk(): Promise<object> {
  const { blocks, bfree, bavail, bsize } = await fs.statfs("/");
  const used = (blocks - bfree) * bsize;
  return usage(used, blocks * bsize, used + bavail * bsize);
}
