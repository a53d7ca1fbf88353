// Starts a real Node-RED under the profiler. Whole starts differ by more than the package adds, but its share does not.
const { Session } = require("node:inspector/promises");
const path = require("node:path");
const red = require("../test/support/embedded");
const { serve } = require("../test/support/ipc");

const PACKAGE_FOLDERS = ["dist", "nodes"].map((folder) => path.resolve(__dirname, "..", folder) + path.sep);

/** The time of the samples that have the package anywhere on their stack, so what it loads counts too. */
function msInPackage({ nodes, samples, timeDeltas }) {
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const inPackage = new Set();
  const visit = ({ id, callFrame, children = [] }, isCalledByIt) => {
    if (isCalledByIt || PACKAGE_FOLDERS.some((folder) => decodeURI(callFrame.url).includes(folder)))
      inPackage.add(id);
    for (const child of children) visit(byId.get(child), inPackage.has(id));
  };
  visit(nodes[0], false);
  return samples.reduce((ms, id, index) => ms + (inPackage.has(id) ? timeDeltas[index] / 1000 : 0), 0);
}

serve({
  async start(userDir, nodes) {
    const session = new Session();
    session.connect();
    await session.post("Profiler.enable");
    await session.post("Profiler.start");
    await red.start(userDir, nodes);
    return msInPackage((await session.post("Profiler.stop")).profile);
  },
});
