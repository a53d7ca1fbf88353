const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { itemFields } = require("../../build/src/screen/menu/items");
const { fieldsOf, NODE_NAMES } = require("../support/nodes");

const ITEM_FIELDS = Object.assign({ kind: undefined }, ...Object.values(itemFields));
const ROOT = path.join(__dirname, "..", "..");
const read = (...parts) => fs.readFileSync(path.join(ROOT, ...parts), "utf8");
const all = (text, pattern) => [...text.matchAll(pattern)].map((match) => match[1]);

describe("the editor's built files", () => {
  const html = read("dist/oled.html");
  const help = read("dist/locales/en-US/oled.html");
  const texts = JSON.parse(read("dist/locales/en-US/oled.json"));
  const scriptOf = (file, name) => file.split(`-name="oled-${name}">`)[1].split("</script>")[0];

  for (const name of NODE_NAMES) {
    describe(`oled-${name}`, () => {
      const isDisplay = name === "display";
      const fields = { ...fieldsOf(name), ...(name === "menu" && ITEM_FIELDS) };

      it("is registered where the flow library can see it, and has help", () => {
        assert.ok(html.includes(`RED.nodes.registerType("oled-${name}"`));
        assert.match(scriptOf(help, name), /^<p>[^]+<h3>Details<\/h3>/);
        if (isDisplay) return;
        assert.match(read(`dist/icons/oled-${name}.svg`), /^<svg/);
        if (!["screen", "menu", "buttons"].includes(name))
          assert.match(scriptOf(help, name), /<pre data-payload/);
      });

      it("has a template, and texts for no field that it lacks", () => {
        assert.ok(html.includes(`data-template-name="oled-${name}"`));
        assert.deepEqual(
          Object.keys(texts[name].fields ?? {}).filter((field) => !(field in fields)),
          [],
        );
      });
    });
  }

  it("have a text for each key that the scripts name", () => {
    const sources = ["nodes", "src"]
      .flatMap((folder) =>
        fs.readdirSync(path.join(ROOT, folder), { recursive: true }).map((file) => path.join(folder, file)),
      )
      .filter((file) => /editor.*\.ts$/.test(file))
      .map((file) => read(file));
    const keys = all(sources.join(), new RegExp(`"((?:${Object.keys(texts).join("|")})\\.[\\w.]+)"`, "g"));
    assert.ok(keys.length > 80);
    const textOf = (key) => key.split(".").reduce((group, part) => group?.[part], texts);
    assert.deepEqual(
      keys.filter((key) => typeof textOf(key) !== "string"),
      [],
    );
  });
});
