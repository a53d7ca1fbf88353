const fs = require("node:fs");
const { linkedUserDir } = require("../test/support/node-red");
const { printTable, withChild } = require("./harness");
const CASES = require("./holds-messages");

const DISPLAYS = { "256×128 grey": "ssd1363-256x128", "128×128 colour": "ssd1351-128x128" };

/** Each display has a process of its own, so that both pay for what is loaded on first use. */
function measure(module, titles) {
  const userDir = linkedUserDir();
  return withChild("./holds-child", async ({ call }) => {
    await call("start", userDir);
    const holds = [];
    for (const title of titles) holds.push(await call("run", title, { module }));
    return holds;
  }).finally(() => fs.rmSync(userDir, { recursive: true }));
}

/** HOLDS=scroll picks the messages whose titles match. */
module.exports = async function holds() {
  const titles = Object.keys(CASES).filter((title) => new RegExp(process.env.HOLDS ?? "").test(title));
  const columns = [];
  for (const module of Object.values(DISPLAYS)) columns.push(await measure(module, titles));
  const cells = (hold) =>
    hold ? [`${hold.ms.toFixed(0)} (${hold.cpuMs.toFixed(0)})`, hold.totalMs.toFixed(0)] : ["no font", ""];
  printTable("Longest hold of the event loop in ms, and in brackets by the thread's CPU time", [
    ["Message", ...Object.keys(DISPLAYS).flatMap((name) => [name, "Done after"])],
    ...titles.map((title, row) => [title, ...columns.flatMap((column) => cells(column[row]))]),
  ]);
};
