// The ioctl system call: through koffi, or through the ioctl package where koffi has no binary.
import type * as Koffi from "koffi";
import { getSystemErrorName } from "node:util";
import { library } from "../system/library";
import { libraryMissing } from "./errors";

export type Ioctl = (fd: number, request: number, argument: Buffer | number) => void;

export interface Ioctls {
  /** Blocks its thread. On the main thread, it is only for requests that never wait for a wire. */
  readonly ioctl: Ioctl;
  /** Runs on one of libuv's threads. The ioctl package has no such call, so with it this blocks too. */
  readonly ioctlInPool: (fd: number, request: number, argument: Buffer) => Promise<unknown>;
  /** Only koffi can be loaded in a worker thread. */
  readonly isKoffi: boolean;
}

export const loadKoffi = library<typeof Koffi>("koffi");
const loadIoctlPackage = library<Ioctl>("ioctl");

let loaded: Ioctls | undefined;

/** `wanted` names the package to blame if neither loads. */
export function loadIoctls(wanted = "koffi"): Ioctls {
  try {
    return (loaded ??= koffiIoctls());
  } catch (cause) {
    try {
      return (loaded = packageIoctls());
    } catch {
      throw libraryMissing(wanted, cause);
    }
  }
}

export function errnoError(errno: number): Error {
  return Object.assign(new Error(errno > 0 ? getSystemErrorName(-errno) : "the call failed"), { errno });
}

/** The process's own symbols, among which is the C library under glibc and musl alike. */
export function loadLibc(): ReturnType<typeof Koffi.load> {
  return loadKoffi().load(null);
}

export type CFunction = ReturnType<ReturnType<typeof loadLibc>["func"]>;

/** Arguments of calls under way. C has only their addresses, which keep no buffer from being collected. */
const argumentsInUse = new Set<unknown[]>();

/** Calls a C function on one of libuv's threads. A negative result rejects with its errno. */
export function callInPool(cFunction: CFunction, ...args: unknown[]): Promise<number> {
  argumentsInUse.add(args);
  return new Promise<number>((resolve, reject) => {
    cFunction.async(...args, (error: Error | null, result: number) => {
      if (error ?? result < 0) reject(error ?? errnoError(loadKoffi().errno()));
      else resolve(result);
    });
  }).finally(() => argumentsInUse.delete(args));
}

function koffiIoctls(): Ioctls {
  const libc = loadLibc();
  const withPointer = libc.func("int ioctl(int, unsigned long, void *)");
  const withNumber = libc.func("int ioctl(int, unsigned long, unsigned long)");
  return {
    ioctl(fd, request, argument) {
      const call = typeof argument === "number" ? withNumber : withPointer;
      if ((call(fd, request, argument) as number) < 0) throw errnoError(loadKoffi().errno());
    },
    ioctlInPool: (...args) => callInPool(withPointer, ...args),
    isKoffi: true,
  };
}

function packageIoctls(): Ioctls {
  const ioctl = loadIoctlPackage();
  return { ioctl, ioctlInPool: (...args) => Promise.resolve().then(() => ioctl(...args)), isKoffi: false };
}
