/** Headers are looked for this far, which keeps the checks on the event loop short for a file of any size. */
export const HEAD_BYTES = 65_536;

/** The start of a file as text, a character for each byte. */
export function headOf(file: Buffer): string {
  return file.toString("latin1", 0, HEAD_BYTES);
}
