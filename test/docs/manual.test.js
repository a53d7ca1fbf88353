// Keeps the manual and the nodes' help true.
const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { displayFields } = require("../../build/src/display/fields");
const { readSettings } = require("../../build/src/display/settings");
const { CATALOGUE } = require("../../build/src/modules/catalogue");
const { busesOf } = require("../../build/src/modules/module");
const { createPanel } = require("../../build/src/modules/panel");
const { documentedPayloads, manualPages, read, ROOT } = require("../support/manual");
const { runPayload } = require("../support/payloads");
const { assertAsClaimed } = require("./claims");
const { linksIn } = require("./links");

const SHOWS = { 2: "one colour", 16: "16 greys", 65536: "full colour" };

describe("the manual", () => {
  it("lists the catalogue as it is", () => {
    const table = read("docs/modules.md").split("\n## ")[0];
    const rows = table
      .match(/^\|.*\|$/gm)
      .slice(2)
      .map((row) =>
        row
          .split("|")
          .slice(1, -1)
          .map((cell) => cell.trim()),
      );
    const listed = rows.map(([name, size, ...facts]) => [/`(.*)`/.exec(name)[1], size, ...facts]);
    const actual = CATALOGUE.map((module) => [
      module.id,
      /^.*"/.exec(module.title)[0],
      module.controller.id.toUpperCase(),
      `${module.width}×${module.height}`,
      SHOWS[module.controller.packing.levels],
      busesOf(module).join(", ").replace("i2c, spi, spi3, 8080, 6800", "all"),
      createPanel(module).vcc,
      String(+(module.controller.maxSpiHz / 1e6).toFixed(2)),
    ]);
    assert.deepEqual(listed, actual);
  });

  it("names every field of the display", () => {
    const text = read("docs/display.md") + read("docs/custom-modules.md");
    assert.deepEqual(
      Object.keys(displayFields).filter((name) => !text.includes(`\`${name}\``)),
      [],
    );
  });

  it("has no dead link, and the README or the table of modules lists every page", () => {
    const anchorsOf = (file) =>
      read(file)
        .match(/^#+ .*/gm)
        .map((title) =>
          title
            .replace(/^#+ /, "")
            .toLowerCase()
            .replace(/[^\w -]/g, "")
            .replaceAll(" ", "-"),
        );
    for (const page of manualPages()) {
      for (const { link, file, anchor } of linksIn(page)) {
        assert.ok(fs.existsSync(path.join(ROOT, file)), `${page}: ${link}`);
        if (anchor) assert.ok(anchorsOf(file).includes(anchor), `${page}: ${link}`);
      }
    }
    const contents = read("README.md") + read("docs/modules.md").replaceAll("](", "](docs/");
    assert.deepEqual(
      manualPages().filter((page) => page !== "README.md" && !contents.includes(`(${page})`)),
      [],
    );
  });

  for (const example of documentedPayloads()) {
    it(`is right about ${example.type} in ${example.source}: ${JSON.stringify(example.payload).slice(0, 60)}`, async () => {
      if (example.type === "oled-display") assert.ok(readSettings(example.payload).wiring);
      else assertAsClaimed(example, await runPayload(example));
    });
  }
});
