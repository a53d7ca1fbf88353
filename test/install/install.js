// npm run test:install: each way of installing, in a Node-RED outside the checkout. It needs the npm registry.
const assert = require("node:assert/strict");
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { pathToFileURL } = require("node:url");
const manifest = require("../../package.json");
const { linksIn } = require("../docs/links");
const { assertShows, toArt, fromPng } = require("../support/art");
const { Board, requireBoard } = require("../support/board");
const { eventually } = require("../support/eventually");
const { manualPages } = require("../support/manual");
const { PACKAGE, PACKAGE_NAME, startNodeRed } = require("../support/node-red");

const HI = `
  #...#...#.
  #...#.....
  #...#..##.
  #####...#.
  #...#...#.
  #...#...#.
  #...#..###`;
const SQUARE =
  '<svg xmlns="http://www.w3.org/2000/svg" width="2" height="2"><path d="M0 0h2v2H0z" fill="#fff"/></svg>';
const I2C = { module: "SOG12832B2_P091", bus: "i2c" };
const SPI = { module: "WEN025664BWAP3N00000", bus: "spi", dcPin: 24, resetPin: 25 };
const PARALLEL = {
  module: "ssd1306-128x64",
  bus: "8080",
  dcPin: 22,
  strobePin: 26,
  dataPins: "5,6,12,13,16,19,20,21",
};

/** npm hands its own settings to a script, and they must not reach the installs under test. */
const ENV = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(package|lifecycle|command|config_(local_)?prefix)/.test(name),
  ),
);
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, env: ENV, encoding: "utf8", stdio: "pipe" });

const node = (id, type, settings, ...to) => ({
  id,
  type,
  z: "tab",
  x: 300,
  y: 200,
  ...settings,
  wires: [to],
});
const FLOWS = [
  { id: "tab", type: "tab" },
  ...Object.entries({ virtual: {}, i2c: I2C, spi: SPI, parallel: PARALLEL }).map(([id, settings]) => ({
    id: `${id}-display`,
    type: "oled-display",
    ...settings,
  })),
  node(
    "start",
    "inject",
    { once: true, onceDelay: 0.01, payload: "Hi", payloadType: "str" },
    "on-virtual",
    "on-i2c",
    "on-spi",
    "on-parallel",
  ),
  ...["virtual", "i2c", "parallel"].map((display) =>
    node(`on-${display}`, "oled-text", { display: `${display}-display` }),
  ),
  node("on-spi", "oled-image", { display: "spi-display", source: SQUARE }),
  node("get", "http in", { url: "/glass", method: "get" }, "snapshot"),
  node("snapshot", "oled-control", { display: "virtual-display", action: "snapshot" }, "answer"),
  node("answer", "http response", {}),
];

describe("installing", () => {
  let scratch, packed, tarball, board, red;

  before(function () {
    requireBoard(this);
    scratch = fs.mkdtempSync(path.join(os.tmpdir(), "oled-install-"));
    const report = run(PACKAGE, "npm", "pack", "--json", "--pack-destination", scratch);
    [packed] = Object.values(JSON.parse(report.slice(report.search(/^[[{]/m))));
    tarball = path.join(scratch, packed.filename);
  });
  beforeEach(() => (board = new Board()));
  afterEach(async () => {
    await red?.stop();
    board.dispose();
  });
  after(() => scratch && fs.rmSync(scratch, { recursive: true, force: true }));

  async function startWith(...installArguments) {
    const userDir = fs.mkdtempSync(path.join(scratch, "user-"));
    fs.writeFileSync(path.join(userDir, "package.json"), '{ "name": "node-red-project", "private": true }');
    if (installArguments.length > 0)
      run(userDir, "npm", "install", "--prefer-offline", "--engine-strict", ...installArguments);
    const { LD_PRELOAD, UV_USE_IO_URING, BOARD_DIR, BOARD_REALTIME } = board.env;
    red = await startNodeRed({
      userDir,
      flows: [],
      env: { ...ENV, LD_PRELOAD, UV_USE_IO_URING, BOARD_DIR, BOARD_REALTIME },
    });
  }

  async function assertVirtualDisplayWorks() {
    await red.deploy(FLOWS);
    await eventually(async () => {
      const response = await fetch(`${red.url}/glass`);
      assertShows(fromPng(await response.arrayBuffer()), HI, { y: 1 });
    });
  }

  async function assertAllWorks() {
    await assertVirtualDisplayWorks();
    const [i2c, spi, parallel] = [I2C, SPI, PARALLEL].map((wiring) => board.attach(wiring));
    await eventually(() => {
      assertShows(i2c.glass(), HI, { y: 1 });
      assertShows(spi.glass(), "## ##", { x: 127, y: 31 });
      assert.deepEqual(toArt(parallel.glass(), { height: 32 }), toArt(i2c.glass()));
    });
    assert.deepEqual(
      [i2c, spi, parallel].flatMap((probe) => probe.faults()),
      [],
    );
    assert.doesNotMatch(red.log, /\[error\]/);
  }

  it("packs a small tarball with the manual, the licences and nothing stray, as the flow library wants it", () => {
    const files = packed.files.map((file) => file.path);
    assert.ok(packed.size < 2_000_000, `${packed.size} bytes`);
    assert.deepEqual(files.filter((file) => !/^(dist|assets|docs|examples|resources)\//.test(file)).sort(), [
      "LICENSE",
      "README.md",
      "package.json",
    ]);
    for (const folder of ["fonts", "icons"])
      assert.ok(
        files.some((file) => file.startsWith(`assets/${folder}/LICENSE`)),
        folder,
      );
    for (const page of manualPages())
      for (const { file } of linksIn(page)) assert.ok(files.includes(file), `${page} links to ${file}`);
    assert.ok(
      manifest.keywords.includes("node-red") && manifest["node-red"].version && manifest.engines.node,
    );
    assert.ok(Object.keys(manifest.dependencies).length <= 6);
  });

  it("works from a tarball that is uploaded through the palette manager, with no restart", async () => {
    await startWith();
    const body = new FormData();
    body.append("tarball", new Blob([fs.readFileSync(tarball)]), packed.filename);
    const response = await fetch(`${red.url}/nodes`, { method: "POST", body });
    assert.equal((await response.json()).name, PACKAGE_NAME, red.log);
    const manual = await fetch(`${red.url}/resources/${PACKAGE_NAME}/docs/first-screen.html`);
    assert.match(await manual.text(), /A first screen/);
    await assertAllWorks();
  });

  it("works from a git URL", async () => {
    // A repository of the files as they are now, committed or not.
    const repository = path.join(scratch, "repository");
    const files = run(PACKAGE, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard").split(
      "\0",
    );
    for (const file of files.filter((name) => name && fs.existsSync(path.join(PACKAGE, name))))
      fs.cpSync(path.join(PACKAGE, file), path.join(repository, file));
    run(repository, "git", "init");
    run(repository, "git", "add", ".");
    run(
      repository,
      "git",
      "-c",
      "user.name=test",
      "-c",
      "user.email=test@localhost",
      "commit",
      "-m",
      "The package",
    );
    await startWith(`git+${pathToFileURL(repository)}`);
    await assertAllWorks();
  });

  it("works with --ignore-scripts, as on a board with no compiler", async () => {
    await startWith("--ignore-scripts", tarball);
    assert.ok(!fs.existsSync(path.join(red.userDir, "node_modules/i2c-bus/build")));
    await assertAllWorks();
  });

  it("shows text on a virtual display with --omit=optional, and says how to get the buses", async () => {
    await startWith("--omit=optional", tarball);
    await assertVirtualDisplayWorks();
    await eventually(() => assert.match(red.log, /i2c-bus not usable.*optional dependencies/));
  });
});
