// npm run bench [-- PART …]
const os = require("node:os");

const PARTS = {
  bytes: require("./bytes"),
  time: require("./time"),
  ahead: require("./ahead"),
  screen: require("./screen"),
  load: require("./load"),
  holds: require("./holds"),
  pictures: require("./pictures"),
};

async function main(names) {
  console.log(
    `Simulated devices, Node ${process.versions.node}, ${os.availableParallelism()} cores of ${os.cpus()[0].model}`,
  );
  for (const name of names.length ? names : Object.keys(PARTS)) await PARTS[name]();
}

main(process.argv.slice(2));
