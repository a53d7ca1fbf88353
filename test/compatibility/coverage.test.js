// Whatever a user can write in a flow has to be in a saved one, or nothing would notice that it has changed.
const assert = require("node:assert/strict");
const { commonFields, elementFields } = require("../../build/src/screen/fields/elements");
const { itemFields } = require("../../build/src/screen/menu/items");
const { buttonFields } = require("../../build/src/keys/fields");
const { OTHER_NAMES } = require("../../build/src/screen/layout/read");
const { COMPARISONS } = require("../../build/src/screen/values/condition");
const { FORMATS } = require("../../build/src/screen/values/formats");
const { fieldsOf, NODE_NAMES } = require("../support/nodes");
const CHOICES = require("./choices.json");
const { SAVED } = require("./saved");

const nodesOf = (name) => SAVED.flatMap(({ flows }) => flows).filter(({ type }) => type === `oled-${name}`);
/** All that the holders have under this key, at any depth. */
const within = (holders, key) =>
  holders.flatMap((holder) => (holder[key] ? [...holder[key], ...within(holder[key], key)] : []));
const unused = (names, users) => names.filter((name) => users.every((user) => (user[name] ?? "") === ""));

/** As "bar.min". `tables` has the fields of each kind. */
function unusedByKind(tables, users, usualKind) {
  return Object.entries(tables).flatMap(([kind, fields]) => {
    const ofKind = users.filter((user) => (user.kind ?? usualKind) === kind);
    return unused(Object.keys(fields), ofKind).map((name) => `${kind}.${name}`);
  });
}

describe("the saved flows", () => {
  const elements = within(nodesOf("screen"), "elements");

  it("use every node and every field", () => {
    const asSaved = (field) => ({ x: "boxX", y: "boxY" })[field] ?? field;
    for (const name of NODE_NAMES)
      assert.deepEqual(unused(Object.keys(fieldsOf(name)).map(asSaved), nodesOf(name)), [], `oled-${name}`);
    assert.deepEqual(unused(Object.keys(buttonFields), within(nodesOf("buttons"), "buttons")), []);
  });

  it("use every field of every kind of element", () => {
    assert.deepEqual(unusedByKind(elementFields, elements, "text"), []);
    assert.deepEqual(unused(Object.keys({ ...commonFields, ...OTHER_NAMES }), elements), []);
  });

  it("use every field of every kind of menu item", () => {
    assert.deepEqual(unusedByKind(itemFields, within(nodesOf("menu"), "items"), "action"), []);
  });

  it("use every format and every comparison", () => {
    const [texts, conditions] = ["text", "when"].map((field) => elements.map((one) => one[field]).join("\n"));
    const missing = [
      ...Object.keys(FORMATS).filter((name) => !new RegExp(`\\| ${name}\\b`).test(texts)),
      ...Object.keys(COMPARISONS).filter((operator) => !conditions.includes(` ${operator} `)),
    ];
    assert.deepEqual(missing, []);
  });
});

describe("the choices of earlier releases", () => {
  it("are all still taken, such as each module and each board", () => {
    for (const [name, fields] of Object.entries(CHOICES)) {
      for (const [field, words] of Object.entries(fields))
        assert.deepEqual(
          words.map((word) => String(fieldsOf(name)[field](word, field))),
          words,
        );
    }
  });
});
