/** Gives a page one lit pixel that is decoded only when the test says so. `answers` gets what `done` would. */
function slowPicture(flow, page, node = "slow") {
  const picture = { answers: [] };
  const sprites = [{ box: { x: 0, y: 0, width: 1, height: 1 }, pixels: Uint8Array.of(255) }];
  const loaded = new Promise((resolve, reject) => {
    picture.finish = () => resolve({ kind: "picture", sprites });
    picture.fail = () => reject(new Error("broken"));
  });
  flow.display.draw(
    { page, layer: 0, position: "0,0" },
    { kind: "pending", bytes: 0, load: () => loaded },
    { node, accepted() {}, finished: (error) => picture.answers.push(error?.message) },
  );
  return picture;
}

module.exports = { slowPicture };
