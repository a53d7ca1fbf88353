const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { encodePng } = require("../../build/src/graphics/image/png");
const { assertSamePicture, fromPng } = require("../support/art");

/** With RECORD=1, what is not on record yet is added. Nothing on record is ever rewritten. */
const isRecording = process.env.RECORD === "1";

const fileOf = (name) => path.join(__dirname, "pictures", `${name}.png`);
const isOnRecord = (name) => fs.existsSync(fileOf(name));

function assertAsRecorded(name, picture) {
  if (isRecording && !isOnRecord(name)) fs.writeFileSync(fileOf(name), encodePng(picture));
  assert.ok(
    isOnRecord(name),
    `${name} is not on record: run this test with RECORD=1, and look at the picture`,
  );
  assertSamePicture(picture, fromPng(fs.readFileSync(fileOf(name))), `${name} has changed`);
}

module.exports = { isRecording, isOnRecord, assertAsRecorded };
