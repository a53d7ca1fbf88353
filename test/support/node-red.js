// Starts the real Node-RED as a process of its own, on a free loopback port and in a temporary user folder.
const { spawn } = require("node:child_process");
const { once } = require("node:events");
const fs = require("node:fs");
const net = require("node:net");
const os = require("node:os");
const path = require("node:path");
const { eventually } = require("./eventually");

const PACKAGE = path.join(__dirname, "..", "..");
const { name: PACKAGE_NAME } = require("../../package.json");
const NODE_RED_MAJOR = parseInt(require("node-red/package.json").version, 10);

async function freePort() {
  const server = net.createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** A user folder in which this checkout is installed, as a link. */
function linkedUserDir() {
  const userDir = fs.mkdtempSync(path.join(os.tmpdir(), "oled-node-red-"));
  const link = path.join(userDir, "node_modules", PACKAGE_NAME);
  fs.mkdirSync(path.dirname(link), { recursive: true });
  fs.symlinkSync(PACKAGE, link, "junction");
  return userDir;
}

/**
 * Resolves once the flows run. A `userDir` that is given is the caller's to remove, and keeps its flows unless
 * `flows` is given too. `settings` must be plain data.
 */
async function startNodeRed({ flows, settings, env = process.env, userDir } = {}) {
  const folder = userDir ?? linkedUserDir();
  const port = await freePort();
  const allSettings = {
    uiHost: "127.0.0.1",
    uiPort: port,
    flowFile: "flows.json",
    credentialSecret: false,
    telemetry: { enabled: false, updateNotification: false },
    editorTheme: { tours: false, palette: { catalogues: [] } },
    ...settings,
  };
  fs.writeFileSync(path.join(folder, "settings.js"), `module.exports = ${JSON.stringify(allSettings)};`);
  if (flows || !userDir) fs.writeFileSync(path.join(folder, "flows.json"), JSON.stringify(flows ?? []));

  const child = spawn(process.execPath, [require.resolve("node-red/red.js"), "--userDir", folder], {
    env,
    stdio: ["ignore", "pipe", "pipe"],
  });
  const exited = once(child, "exit");
  const red = {
    url: `http://127.0.0.1:${port}`,
    userDir: folder,
    child,
    log: "",

    /** Replaces the flows, and resolves once they run. `type` is "full", "flows" or "nodes". */
    async deploy(newFlows, type = "full") {
      const logged = red.log.length;
      const response = await fetch(`${red.url}/flows`, {
        method: "POST",
        headers: { "Content-Type": "application/json", "Node-RED-Deployment-Type": type },
        body: JSON.stringify(newFlows),
      });
      if (!response.ok) throw new Error(`The deploy failed: ${await response.text()}`);
      await started(logged);
    },

    /** Resolves with the exit code, or the signal that ended it. */
    async stop(signal = "SIGTERM") {
      child.kill(signal);
      const [code, endedBy] = await exited;
      if (!userDir) fs.rmSync(folder, { recursive: true, force: true });
      return code ?? endedBy;
    },
  };
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (red.log += text));
  const started = (from) =>
    eventually(() => {
      if (!/Started (modified )?(flows|nodes)/.test(red.log.slice(from)))
        throw new Error(`Node-RED did not start:\n${red.log}`);
    }, 30_000);
  await started(0).catch(async (error) => {
    await red.stop("SIGKILL");
    throw error;
  });
  return red;
}

module.exports = { startNodeRed, linkedUserDir, freePort, NODE_RED_MAJOR, PACKAGE, PACKAGE_NAME };
