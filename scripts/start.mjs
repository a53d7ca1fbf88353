// Runs the real Node-RED in this process, with the modules' examples as a demo, in a user folder that is thrown away.
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import fs from "node:fs";
import { createRequire } from "node:module";
import net from "node:net";
import os from "node:os";
import path from "node:path";
import { DATASHEET_MODULES } from "../build/src/modules/datasheet-modules.js";
import { filesUnder, ROOT } from "./build-files.mjs";

const HOST = "127.0.0.1";
const PARENT_CHECK_MS = 200;
const require = createRequire(import.meta.url);

function fail(message) {
  console.error(message);
  process.exit(1);
}

async function choosePort() {
  const given = process.env.PORT || "1880";
  const port = Number(given);
  if (!Number.isInteger(port) || port < 1 || port > 65535)
    fail(`PORT must be a number from 1 to 65535, not "${given}".`);
  const probe = net.createServer().listen(port, HOST);
  try {
    await once(probe, "listening");
  } catch (error) {
    const problem =
      error.code === "EADDRINUSE" ? "is taken by another program" : `is refused (${error.code})`;
    fail(`Port ${port} ${problem}. Set PORT to a free one, as in: PORT=18800 npm start`);
  }
  await once(probe.close(), "close");
  return port;
}

/** A tab for each datasheet module, with its example. The ids are new, so that the examples can still be imported. */
function demoFlows() {
  const examples = filesUnder("examples");
  return DATASHEET_MODULES.flatMap((module) => {
    const file = examples.find((example) => example.endsWith(`${module.id}.json`));
    const nodes = JSON.parse(fs.readFileSync(file, "utf8").replace(/"([\da-f]{16})"/g, '"demo-$1"'));
    const display = nodes.find((node) => node.type === "oled-display");
    const tab = { id: nodes[0].z, type: "tab", label: display.name };
    display.name += ` on ${module.id}`;
    return [tab, ...nodes];
  });
}

function makeUserDir(port) {
  const userDir = fs.mkdtempSync(path.join(os.tmpdir(), "oled-demo-"));
  process.on("exit", () => fs.rmSync(userDir, { recursive: true, force: true }));

  const link = path.join(userDir, "node_modules", require("../package.json").name);
  fs.mkdirSync(path.dirname(link), { recursive: true });
  // On Windows, a junction is the kind of link that needs no administrator.
  fs.symlinkSync(ROOT, link, "junction");

  const settings = {
    uiHost: HOST,
    uiPort: port,
    flowFile: "flows.json",
    credentialSecret: randomUUID(),
    telemetry: { enabled: false, updateNotification: false },
    editorTheme: { tours: false, palette: { catalogues: [], categories: ["OLED"] } },
    // npm would take the link for a stray package and remove it.
    externalModules: { palette: { allowInstall: false }, modules: { allowInstall: false } },
    oledOpenSidebar: true,
  };
  fs.writeFileSync(path.join(userDir, "settings.js"), `module.exports = ${JSON.stringify(settings)};`);
  fs.writeFileSync(path.join(userDir, "flows.json"), JSON.stringify(demoFlows()));
  return userDir;
}

/** npm passes a signal only to the shell that it started, and some shells die without passing it on. */
function stopWithParent() {
  const parent = process.ppid;
  const watch = setInterval(() => {
    if (process.ppid === parent) return;
    clearInterval(watch);
    process.kill(process.pid, "SIGTERM");
  }, PARENT_CHECK_MS).unref();
}

if (process.env.npm_lifecycle_event === "start") stopWithParent();
const port = await choosePort();
// Node-RED takes these signals over only once it has loaded. Until then they would leave the user folder behind.
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"])
  process.on(signal, () => process.listenerCount(signal) === 1 && process.exit());
process.argv.splice(2, Infinity, "--userDir", makeUserDir(port));
require("node-red").events.once("flows:started", () => {
  console.log(`\nThe demo is running: open http://${HOST}:${port}/`);
  console.log("Ctrl-C stops it and drops your changes, so export any flow that you want to keep.\n");
});
require("node-red/red.js");
