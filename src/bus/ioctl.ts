// The ioctl system call: through koffi, or through the ioctl package where koffi has no binary.
import type * as Koffi from "koffi";
import { getSystemErrorName } from "node:util";
import { library } from "../system/library";
import { libraryMissing } from "./errors";

/** Blocks until the kernel returns, so it is only for calls that move no bytes over a wire. */
export type Ioctl = (fd: number, request: number, argument: Buffer | number) => void;

export const loadKoffi = library<typeof Koffi>("koffi");
const loadIoctlPackage = library<Ioctl>("ioctl");

let loaded: { ioctl: Ioctl; worksInWorker: boolean } | undefined;

/** `wanted` names the package to blame if neither loads. */
export function loadIoctl(wanted = "koffi"): { ioctl: Ioctl; worksInWorker: boolean } {
  try {
    return (loaded ??= { ioctl: koffiIoctl(), worksInWorker: true });
  } catch (cause) {
    try {
      return (loaded = { ioctl: loadIoctlPackage(), worksInWorker: false });
    } catch {
      throw libraryMissing(wanted, cause);
    }
  }
}

export function errnoError(errno: number): Error {
  return Object.assign(new Error(errno > 0 ? getSystemErrorName(-errno) : "ioctl failed"), { errno });
}

function koffiIoctl(): Ioctl {
  const koffi = loadKoffi();
  // The process's own symbols, which finds the C library under glibc and musl alike.
  const libc = koffi.load(null);
  const withPointer = libc.func("int ioctl(int, unsigned long, void *)");
  const withNumber = libc.func("int ioctl(int, unsigned long, unsigned long)");
  return (fd, request, argument) => {
    const call = typeof argument === "number" ? withNumber : withPointer;
    if ((call(fd, request, argument) as number) < 0) throw errnoError(koffi.errno());
  };
}
