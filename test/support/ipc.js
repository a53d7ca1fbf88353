// Calls from a parent process to the functions of a child that it forked.
const { fork } = require("node:child_process");
const { once } = require("node:events");

/** In the child. */
function serve(actions) {
  process.on("message", async ({ id, action, args }) => {
    try {
      process.send({ id, result: await actions[action](...args) });
    } catch (error) {
      process.send({ id, error: error.message });
    }
  });
  process.on("disconnect", () => process.kill(process.pid, "SIGKILL"));
}

/** In the parent. Returns `call(action, ...args)`, and `kill()`. */
function forkServer(file, { env, execArgv = [] } = {}) {
  const child = fork(file, { env, execArgv, serialization: "advanced" });
  const exited = once(child, "exit");
  const calls = new Map();
  let count = 0;
  child.on("message", ({ id, result, error }) => {
    const { resolve, reject } = calls.get(id);
    calls.delete(id);
    if (error) reject(new Error(error));
    else resolve(result);
  });
  exited.then(([code, signal]) =>
    calls.forEach(({ reject }) => reject(new Error(`The child ended with ${code ?? signal}`))),
  );
  return {
    call: (action, ...args) =>
      new Promise((resolve, reject) => {
        calls.set(++count, { resolve, reject });
        child.send({ id: count, action, args });
      }),
    async kill() {
      child.kill("SIGKILL");
      await exited;
    },
  };
}

module.exports = { serve, forkServer };
