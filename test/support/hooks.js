const { stopFlow } = require("./flow");

exports.mochaHooks = { afterEach: stopFlow };
