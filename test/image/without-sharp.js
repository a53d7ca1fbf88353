// A child process that takes itself for a Pi Zero. It paints the payloads on its input and prints the outcomes.
const fs = require("node:fs");
const os = require("node:os");
const { toArt } = require("../support/art");
const { GREY, paintInCorner } = require("./paint");

os.machine = () => "armv6l";

const box = { width: 5, height: 3 };
const outcomes = JSON.parse(fs.readFileSync(0, "utf8")).map((payload) =>
  paintInCorner(payload, box, GREY).then(
    (page) => toArt(page, box).join(" "),
    (error) => `${error.name}: ${error.message}`,
  ),
);
Promise.all(outcomes).then((all) => console.log(JSON.stringify(all)));
