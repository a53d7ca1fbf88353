const fs = require("node:fs");
const path = require("node:path");

/** Each as `{ name, flows, edges }`. `edges` are the changes of its buttons' lines, as Board.drive() takes them. */
exports.SAVED = fs.readdirSync(path.join(__dirname, "flows")).map((file) => ({
  name: path.parse(file).name,
  flows: require(`./flows/${file}`),
  edges: fs.existsSync(path.join(__dirname, "edges", file)) ? require(`./edges/${file}`) : undefined,
}));
