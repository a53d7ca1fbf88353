// The package's nodes as the source has them, so that a test of every node cannot miss a new one.
const fs = require("node:fs");
const path = require("node:path");

/** The types without "oled-". */
const NODE_NAMES = fs
  .readdirSync(path.join(__dirname, "..", "..", "nodes"), { withFileTypes: true })
  .flatMap((entry) => (entry.isDirectory() ? entry.name : []));

/** The node's table of readers. */
function fieldsOf(name) {
  const file = name === "display" ? "src/display/fields" : `nodes/${name}/config`;
  return require(`../../build/${file}`)[`${name}Fields`];
}

module.exports = { NODE_NAMES, fieldsOf };
