/** Skips the mocha test or suite with a notice. In CI that is a failure. */
function skipFor(reason, mochaContext) {
  if (process.env.CI) throw new Error(`Cannot skip in CI: ${reason}`);
  console.warn(`Skipping "${mochaContext.test.fullTitle()}": ${reason}`);
  mochaContext.skip();
}

module.exports = { skipFor };
