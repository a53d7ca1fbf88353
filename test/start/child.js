// A real Node-RED with the package, which tells what it has loaded.
const red = require("../support/embedded");
const { serve } = require("../support/ipc");

serve({
  start: red.start,
  send: async (id, payload) => (await red.send(id, payload))?.message,
  loadedFiles: () => Object.keys(require.cache),
});
