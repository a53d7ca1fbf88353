const { Board, requireBoard } = require("../support/board");
const { startNodeRed } = require("../support/node-red");

/** For a suite: `{ red, board }`, a real Node-RED on a simulated board. */
exports.useNodeRedOnBoard = (flows = []) => {
  const running = {};
  before(async function () {
    requireBoard(this);
    this.timeout(60_000);
    running.board = new Board();
    running.red = await startNodeRed({ flows, env: running.board.env });
  });
  after(async () => {
    await running.red?.stop();
    running.board?.dispose();
  });
  return running;
};
