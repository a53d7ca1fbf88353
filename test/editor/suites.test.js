// A parallel run starts Node-RED and a browser anew for each test file, which takes longer than most of these suites.
// So they count as one file. Each also runs alone, as in `npx mocha test/editor/suites/menu.js`.
const fs = require("node:fs");
const path = require("node:path");

for (const file of fs.readdirSync(path.join(__dirname, "suites")).sort()) require(`./suites/${file}`);
