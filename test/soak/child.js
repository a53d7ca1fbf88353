// The process under the long run: a real Node-RED that draws without pause.
const fs = require("node:fs");
const { encodePng } = require("../../build/src/graphics/image/png");
const { noise, toPayload } = require("../support/art");
const red = require("../support/embedded");
const { sleep } = require("../support/eventually");
const { serve } = require("../support/ipc");
const { marquee } = require("./flows");

const logged = [];
let step = 0;

const MESSAGES = [
  () => ["text", step],
  () => ["marquee", marquee(step >> 6)],
  () => [
    "image",
    { image: toPayload(noise({ width: 40, height: 9, levels: 16 }, step)), x: step % 90, y: 40 },
  ],
  () => ["image", { image: encodePng(noise({ width: 30, height: 12, levels: 16 }, step)), x: 90, y: 0 }],
  () => ["widget", { value: step % 100, kind: "chart", y: 50, width: 60, height: 14 }],
  () => ["screen", { level: step % 101 }, { topic: `rooms/${step % 300}` }],
  () => ["page", step % 700 < 350 ? "main" : "readings"],
  () => ["contrast", step % 256],
  () => ["text", null],
  () => ["sleep", step % 490 === 9],
];

serve({
  start: (userDir, nodes) =>
    red.start(userDir, nodes, (line) => /InputError/.test(line) || logged.push(line)),
  deploy: red.deploy,
  send: async (id, payload) => void (await red.send(id, payload)),
  takeLog: () => logged.splice(0),

  async draw(displays, ms) {
    for (const end = Date.now() + ms; Date.now() < end; await sleep(5)) {
      const [node, ...message] = MESSAGES[++step % MESSAGES.length]();
      for (const display of displays) void red.send(`${node}-${display}`, ...message);
    }
    return step * displays.length;
  },

  async sample() {
    const { heapUsed, rss } = await red.memory();
    return {
      heapUsed,
      rss,
      descriptors: fs.readdirSync("/proc/self/fd").length,
      unanswered: red.unanswered(),
    };
  },
});
