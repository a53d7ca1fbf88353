import { shortWrite } from "./device-files";
import { callInPool, type CFunction, loadKoffi, loadLibc } from "./ioctl";

let writev: CFunction | undefined;

function declareWritev(): CFunction {
  const koffi = loadKoffi();
  const part = koffi.struct({ base: "void *", length: "size_t" });
  return loadLibc().func("writev", "long", ["int", koffi.pointer(part), "int"]);
}

/**
 * The kernel makes a transfer of each part, with no trip to the event loop in between. It needs koffi.
 * fs.writev cannot serve here:
 * libuv silently repeats a part that failed, and the bytes that had got through would shift the rest of the picture.
 */
export async function writeInOneCall(fd: number, messages: readonly Uint8Array[]): Promise<void> {
  const parts = messages.map((message) => ({ base: message, length: message.length }));
  const written = await callInPool((writev ??= declareWritev()), fd, parts, parts.length);
  if (written < parts.reduce((sum, { length }) => sum + length, 0)) throw shortWrite();
}
