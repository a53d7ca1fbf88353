/** A fault in a few words, and at length with its cure. It is plain data, since JSON leaves out an Error's message. */
export interface Cause {
  readonly summary: string;
  readonly message: string;
}
