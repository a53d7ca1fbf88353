// The measured process of bench/pictures.js: a fresh Node-RED that gets its first pictures.
const fs = require("node:fs");
const os = require("node:os");
const red = require("../test/support/embedded");
const { serve } = require("../test/support/ipc");

/** From the file at a path to a payload. Raw pixels are RGBA, 1,000 to a row. */
const raw = (bytes, data) => ({ width: 1000, height: bytes.length / 4000, data });
const FORMS = {
  path: (_, path) => path,
  buffer: (bytes) => bytes,
  dataUrl: (bytes) => Buffer.from(`data:;base64,${bytes.toString("base64")}`).toString("latin1"),
  base64: (bytes) => bytes.toString("base64").replace(/.{76}/g, "$&\n").trim(),
  json: (bytes) => bytes.toJSON(),
  raw: (bytes) => raw(bytes, bytes),
  rawArray: (bytes) => raw(bytes, bytes.toJSON().data),
};

function kilobytes(pid, name) {
  try {
    return Number(new RegExp(`${name}:\\s+(\\d+)`).exec(fs.readFileSync(`/proc/${pid}/status`, "utf8"))[1]);
  } catch {
    // The process has ended.
    return 0;
  }
}

/** The time that this thread has worked, which other programs do not lengthen. */
const workedMs = () => parseInt(fs.readFileSync("/proc/thread-self/schedstat", "utf8")) / 1e6;

/** Notes the longest stretch of work between two timers, and the peak of a process that is started meanwhile. */
function watch() {
  const peaks = { holdMs: 0, helperKb: 0 };
  let last = workedMs();
  const look = () => {
    peaks.holdMs = Math.max(peaks.holdMs, workedMs() - last);
    for (const pid of fs.readFileSync("/proc/thread-self/children", "utf8").match(/\d+/g) ?? [])
      peaks.helperKb = Math.max(peaks.helperKb, kilobytes(pid, "VmHWM"));
    last = workedMs();
  };
  const timer = setInterval(look, 2);
  return () => {
    look();
    clearInterval(timer);
    return peaks;
  };
}

serve({
  start: (userDir, nodes) => red.start(userDir, nodes),

  /** What the sender holds does not count, so the payloads are made first. */
  async show(paths, { form = "path", fields, withoutSharp }, sharedKb) {
    if (withoutSharp) os.machine = () => "armv6l";
    const payloads = paths.map((path, n) => {
      return { image: FORMS[form](fs.readFileSync(path), path), page: n ? `page ${n}` : "main", ...fields };
    });
    await red.send("image", { width: 1, height: 1, data: [0] });
    await red.memory();
    // This sets the peak back to what is resident now.
    fs.writeFileSync("/proc/self/clear_refs", "5");
    const beforeKb = kilobytes("self", "VmRSS");
    const stop = watch();
    const errors = await Promise.all(payloads.map((payload) => red.send("image", payload)));
    const { holdMs, helperKb } = stop();
    const addedKb = kilobytes("self", "VmHWM") - beforeKb + Math.max(0, helperKb - sharedKb);
    return { error: errors.find(Boolean)?.message, addedMb: (addedKb * 1024) / 1e6, holdMs };
  },
});
