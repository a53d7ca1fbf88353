// On exit Node waits for its threads, so with one of them stuck in a transfer Node-RED would never end.

let hangs = 0;

/** Until the returned function is called, the process ends by a signal, which waits for no thread. */
export function noteHang(): () => void {
  if (hangs++ === 0) process.on("exit", endBySignal);
  return () => {
    if (--hangs === 0) process.off("exit", endBySignal);
  };
}

/** Service managers take SIGTERM for a clean stop and SIGKILL for a failure. */
function endBySignal(exitCode: number): void {
  process.removeAllListeners("SIGTERM");
  process.kill(process.pid, exitCode === 0 ? "SIGTERM" : "SIGKILL");
}
