// npm run test:soak [-- minutes]: random faults and redeploys, after which memory and descriptors must be flat.
const assert = require("node:assert/strict");
const fs = require("node:fs");
const { assertSamePicture, noise, toPayload } = require("../support/art");
const { Board } = require("../support/board");
const { eventually, sleep } = require("../support/eventually");
const { forkServer } = require("../support/ipc");
const { linkedUserDir } = require("../support/node-red");
const { BUTTONS, DISPLAYS, marquee, NAMES, NODES } = require("./flows");

const SAMPLES = 10;
const MOST_GROWTH = { heapUsed: 2e6, rss: 15e6 };
const SWITCHES = ["unplugged", "stalled", "denied", "spi-error", "flaky"];

let seed = 1;
const random = (count) => ((seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) >>> 8) % count;

async function disturb(board, call) {
  const choice = random(SWITCHES.length + 4);
  if (choice < SWITCHES.length) board.set(SWITCHES[choice], true);
  else if (choice === SWITCHES.length) board.powerCut();
  else board.clearSwitches();
  if (random(8) === 0) await call("deploy", NODES);
}

async function press(board, key) {
  try {
    board.drive([BUTTONS[key], 0], [BUTTONS[key], 1, 60]);
  } catch (error) {
    // Nobody holds the lines, as after a deploy without permission.
    if (!["ENXIO", "ENOENT"].includes(error.code)) throw error;
  }
  await sleep(100);
}

async function assertChanges(probe, act = () => {}) {
  const before = probe.glass();
  await eventually(async () => {
    await act();
    assert.notDeepEqual(probe.glass(), before);
  });
}

/** Each display shows a picture exactly and scrolls a text by itself, and a button opens the menu. */
async function assertRecovers(board, call, probes) {
  board.clearSwitches();
  for (const [index, probe] of probes.entries()) {
    const send = (node, payload) => call("send", `${node}-${NAMES[index]}`, payload);
    const frame = noise({ ...probe.glass(), levels: NAMES[index] === "colour" ? 65_536 : 2 }, random(1000));
    await send("sleep", "wake");
    await send("page", "main");
    await send("image", toPayload(frame));
    await eventually(() => assertSamePicture(probe.glass(), frame));
    if (index === 0) {
      await assertChanges(probe, () => press(board, "enter"));
      await press(board, "back");
      await eventually(() => assertSamePicture(probe.glass(), frame));
    }
    await send("marquee", marquee(0));
    await assertChanges(probe);
  }
}

async function soak(minutes, board, call) {
  const probes = NAMES.map((name) => board.attach(DISPLAYS[name]));
  const samples = [];
  const startedAt = Date.now();
  console.log("minute  messages  log lines  heap MB  RSS MB  descriptors");
  for (let number = 1; number <= SAMPLES; number++) {
    let messages;
    while (Date.now() < startedAt + (minutes * 60_000 * number) / SAMPLES) {
      await disturb(board, call);
      const drawing = call("draw", NAMES, 100 + random(2600));
      for (let presses = random(3) ? 0 : 6; presses > 0; presses--)
        await press(board, Object.keys(BUTTONS)[random(4)]);
      messages = await drawing;
      probes[0].traffic();
    }
    await assertRecovers(board, call, probes);
    const sample = await call("sample");
    const log = await call("takeLog");
    assert.deepEqual(
      log.filter((line) => !/no answer|hangs|no permission|failed/.test(line)),
      [],
    );
    samples.push(sample);
    const figures = [
      ((Date.now() - startedAt) / 60_000).toFixed(1),
      messages,
      log.length,
      (sample.heapUsed / 1e6).toFixed(1),
      (sample.rss / 1e6).toFixed(1),
      sample.descriptors,
    ];
    console.log(figures.map((figure) => String(figure).padStart(8)).join(" "));
  }
  // The first samples still see code being compiled.
  const [warm, last] = [samples[2], samples.at(-1)];
  for (const [figure, most] of Object.entries(MOST_GROWTH))
    assert.ok(last[figure] - warm[figure] < most, `${figure} grows`);
  assert.equal(last.descriptors, warm.descriptors);
  assert.equal(last.unanswered, 0);
  console.log("Memory and descriptors are flat, and every message was answered.");
}

async function main(minutes = 10) {
  const board = new Board({ realtime: true, keepEvents: false, truncateLog: true });
  board.addDevice("spidev1.0");
  const userDir = linkedUserDir();
  const child = forkServer(require.resolve("./child"), { env: board.env, execArgv: ["--expose-gc"] });
  try {
    await child.call("start", userDir, NODES);
    await soak(Number(minutes), board, child.call);
  } finally {
    await child.kill();
    board.dispose();
    fs.rmSync(userDir, { recursive: true });
  }
}

main(process.argv[2]);
