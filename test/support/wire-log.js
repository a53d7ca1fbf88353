// Reads the log that devices.c writes, a piece at a time.
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");

/** Far more than the longest line. */
const CHUNK_BYTES = 1 << 20;
const TRUNCATE_EVERY_BYTES = 4 << 20;

/** The clock of the log's timestamps, which all processes share. */
const nowUs = () => Number(process.hrtime.bigint() / 1000n);

class WireLog {
  #file;
  #fd;
  #truncate;
  #followers = [];
  #chunk = Buffer.allocUnsafe(CHUNK_BYTES);
  #freedBytes = 0;
  #start = 0;
  #isReading = false;

  constructor(file, { truncate }) {
    this.#file = file;
    this.#fd = fs.openSync(file, "a+");
    this.#truncate = truncate;
  }

  /** Gives `handle` every entry from the first on, as { startUs, endUs, thread, kind, fields }. */
  follow(handle) {
    if (this.#freedBytes > this.#start)
      throw new Error("The start of the log is gone: attach before it is truncated");
    this.#followers.push({ handle, offset: this.#start });
  }

  /** Drops all followers but the first. New ones begin where the log now ends. */
  restart() {
    this.#followers.length = 1;
    this.catchUp();
    this.#start = this.#followers[0].offset;
  }

  append(text) {
    const us = nowUs();
    fs.writeSync(this.#fd, `${us} ${us} test ${text}\n`);
  }

  /** Hands out what is new. From inside a handler it does nothing, so a hook sees its own moment. */
  catchUp() {
    if (this.#isReading || this.#fd === undefined) return;
    this.#isReading = true;
    try {
      const { size } = fs.fstatSync(this.#fd);
      for (const follower of this.#followers) this.#feed(follower, size);
      if (this.#truncate) this.#freeWhatWasRead();
    } finally {
      this.#isReading = false;
    }
  }

  close() {
    if (this.#fd !== undefined) fs.closeSync(this.#fd);
    this.#fd = undefined;
  }

  #feed(follower, size) {
    while (follower.offset < size) {
      const length = fs.readSync(
        this.#fd,
        this.#chunk,
        0,
        Math.min(CHUNK_BYTES, size - follower.offset),
        follower.offset,
      );
      const wholeLines = this.#chunk.toString("latin1", 0, length).split("\n").slice(0, -1);
      if (wholeLines.length === 0) return;
      for (const line of wholeLines) {
        follower.offset += line.length + 1;
        const [start, end, thread, kind, ...fields] = line.split(" ");
        follower.handle({ startUs: Number(start), endUs: Number(end), thread, kind, fields });
      }
    }
  }

  /** Cutting the file would lose what is appended meanwhile. A hole frees the space and moves nothing. */
  #freeWhatWasRead() {
    const read = Math.min(...this.#followers.map(({ offset }) => offset));
    if (read - this.#freedBytes < TRUNCATE_EVERY_BYTES) return;
    execFileSync("fallocate", ["--punch-hole", "--length", String(read), this.#file]);
    this.#freedBytes = read;
  }
}

module.exports = { WireLog, nowUs };
