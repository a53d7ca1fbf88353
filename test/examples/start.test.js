const assert = require("node:assert/strict");
const { spawn, spawnSync } = require("node:child_process");
const { once } = require("node:events");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { DATASHEET_MODULES } = require("../../build/src/modules/datasheet-modules");
const { litCount, toArt } = require("../support/art");
const { eventually } = require("../support/eventually");
const { freePort, NODE_RED_MAJOR, PACKAGE, PACKAGE_NAME } = require("../support/node-red");
const { EXAMPLES, fetchGlass, glassRoute } = require("./support");

describe("npm start", function () {
  this.timeout(60_000);
  let home, env, url, npm, closed;
  let log = "";

  const get = async (route) => (await fetch(url + route, { headers: { Accept: "application/json" } })).json();
  const demoFolders = () => fs.readdirSync(home).filter((name) => name.startsWith("oled-"));

  before(async function () {
    // Windows has no SIGTERM.
    if (process.platform === "win32") this.skip();
    home = fs.mkdtempSync(path.join(os.tmpdir(), "oled-home-"));
    const PORT = String(await freePort());
    url = `http://127.0.0.1:${PORT}`;
    env = { ...process.env, PORT, HOME: home, TMPDIR: home, npm_config_update_notifier: "false" };
    npm = spawn("npm", ["start"], { cwd: PACKAGE, env, stdio: ["ignore", "pipe", "pipe"] });
    // This waits for every process that has npm's output open.
    closed = once(npm, "close");
    for (const stream of [npm.stdout, npm.stderr]) stream.on("data", (text) => (log += text));
    await eventually(() => assert.ok(log.includes(`open ${url}/`), log), 50_000);
  });

  after(async () => {
    npm?.kill();
    await closed;
    if (home) fs.rmSync(home, { recursive: true, force: true });
  });

  it("offers the examples, and asks nothing", async () => {
    const offered = await get(`/library/examples/flows/${PACKAGE_NAME}`);
    assert.deepEqual(
      offered.map(({ fn }) => fn).sort(),
      EXAMPLES.map(({ title }) => title),
    );
    const { editorTheme, telemetryEnabled } = await get("/settings");
    assert.deepEqual([editorTheme.tours, editorTheme.palette.catalogues], [false, []]);
    // Node-RED 3 has no telemetry to ask about.
    if (NODE_RED_MAJOR > 3) assert.equal(telemetryEnabled, false);
  });

  it("runs a changing picture on each of the four modules", async () => {
    const flows = await get("/flows");
    const displays = flows.filter((node) => node.type === "oled-display");
    assert.deepEqual(
      displays.map(({ module, bus }) => [module, bus]),
      DATASHEET_MODULES.map(({ id }) => [id, "virtual"]),
    );
    const exampleIds = new Set(EXAMPLES.flatMap(({ nodes }) => nodes.map(({ id }) => id)));
    assert.ok(!flows.some(({ id }) => exampleIds.has(id)));

    await fetch(`${url}/flows`, {
      method: "POST",
      headers: { "Content-Type": "application/json", "Node-RED-Deployment-Type": "nodes" },
      body: JSON.stringify([...flows, ...displays.flatMap((display) => glassRoute(display, flows[0].id))]),
    });
    const changesTwice = (display) => {
      const seen = new Set();
      return eventually(async () => {
        const glass = await fetchGlass(url, display);
        if (litCount(glass) > 0) seen.add(toArt(glass).join());
        assert.ok(seen.size > 2, `${display.name} stands still`);
      });
    };
    await Promise.all(displays.map(changesTwice));
    assert.doesNotMatch(log, /\[error\]/);
  });

  it("says what is wrong with a port", () => {
    for (const [PORT, message] of [
      [env.PORT, /is taken.*Set PORT/],
      ["eighty", /from 1 to 65535, not "eighty"/],
    ]) {
      const { status, stderr } = spawnSync(process.execPath, ["scripts/start.mjs"], {
        cwd: PACKAGE,
        env: { ...env, PORT },
      });
      assert.equal(status, 1);
      assert.match(String(stderr), message);
    }
  });

  it("stops when npm is told to, and leaves nothing behind", async () => {
    assert.equal(demoFolders().length, 1);
    npm.kill("SIGTERM");
    await closed;
    assert.match(log, /Stopped flows/);
    assert.deepEqual(demoFolders(), []);
    assert.ok(!fs.existsSync(path.join(home, ".node-red")));
  });
});
