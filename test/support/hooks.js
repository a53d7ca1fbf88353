const { stopFlow } = require("./flow");

const cleanUps = [];

/** For what test files share. In a parallel run it is called after each file, and else once after all of them. */
exports.atEnd = (cleanUp) => cleanUps.push(cleanUp);

exports.mochaHooks = {
  afterEach: stopFlow,
  afterAll: () => Promise.all(cleanUps.map((cleanUp) => cleanUp())),
};
