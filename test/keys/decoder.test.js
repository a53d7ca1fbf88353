const assert = require("node:assert/strict");
const fc = require("fast-check");
const { KeyDecoder } = require("../../build/src/keys/decoder");
const { keysOf, readKeySettings } = require("../../build/src/keys/settings");

const [ENTER, UP, TWO_KEYS, A, B] = [5, 6, 13, 17, 27];
const BUTTONS = [
  { pin: ENTER, key: "enter" },
  { pin: UP, key: "up" },
  { pin: TWO_KEYS, key: "down", longKey: "back" },
];

/** A decoder on a clock of its own. `wait` advances it as a timer would, and `skip` as in a busy process. */
function decode(fields, activeAtStart = []) {
  const keys = [];
  const settings = readKeySettings({ buttons: BUTTONS, encoderPins: `${A},${B}`, ...fields });
  const decoder = new KeyDecoder(settings, new Set(activeAtStart), (key) => keys.push(key));
  let now = 0;
  const steps = {
    keys,
    close: (line) => (decoder.take({ line, isActive: true, atMs: now }), steps),
    open: (line) => (decoder.take({ line, isActive: false, atMs: now }), steps),
    skip: (ms) => ((now += ms), steps),
    wait(ms) {
      const end = now + ms;
      while (decoder.dueAt <= end) decoder.advanceTo((now = Math.max(now, decoder.dueAt)));
      now = end;
      return steps;
    },
    turn: (first, second) => steps.close(first).close(second).open(first).open(second),
  };
  return steps;
}

describe("a button", () => {
  it("sends its key once it has settled, and not again while it is held", () => {
    const run = decode().close(ENTER).wait(19);
    assert.deepEqual(run.keys, []);
    assert.deepEqual(run.wait(1).keys, ["enter"]);
    assert.deepEqual(run.wait(5000).open(ENTER).wait(5000).keys, ["enter"]);
  });

  it("sends one key however it bounces, whether the edges are read at once or late", () => {
    const bounces = fc.array(fc.tuple(fc.nat(19), fc.nat(19)), { maxLength: 6 });
    const property = fc.property(bounces, bounces, fc.constantFrom("wait", "skip"), (down, up, pass) => {
      const run = decode();
      for (const [closed, open] of down) run.close(ENTER)[pass](closed).open(ENTER)[pass](open);
      run.close(ENTER)[pass](50);
      for (const [open, closed] of up) run.open(ENTER)[pass](open).close(ENTER)[pass](closed);
      assert.deepEqual(run.open(ENTER).wait(1000).keys, ["enter"]);
    });
    fc.assert(property);
  });

  it("ignores a glitch, unless debounceMs is 0", () => {
    const glitch = (run) => run.close(ENTER).wait(2).open(ENTER).wait(100).keys;
    assert.deepEqual([glitch(decode()), glitch(decode({ debounceMs: 0 }))], [[], ["enter"]]);
  });

  it("repeats an arrow while it is held, with no burst after a busy spell", () => {
    const run = decode().close(UP).wait(419);
    assert.equal(run.keys.length, 1);
    assert.equal(run.wait(201).keys.length, 4);
    assert.equal(run.skip(3000).open(UP).wait(1000).keys.length, 5);
  });

  it("sends its key on an early release, and else only its long key", () => {
    const short = decode().close(TWO_KEYS).wait(599);
    assert.deepEqual(short.keys, []);
    assert.deepEqual(short.open(TWO_KEYS).wait(1000).keys, ["down"]);
    const long = decode({ longMs: 300 }).close(TWO_KEYS).wait(320);
    assert.deepEqual(long.keys, ["back"]);
    assert.deepEqual(long.wait(2000).open(TWO_KEYS).wait(1000).keys, ["back"]);
  });

  it("sends nothing for a press that began before the start", () => {
    const run = decode({}, [UP, TWO_KEYS]).wait(2000).open(UP).open(TWO_KEYS).wait(100);
    assert.deepEqual(run.close(UP).wait(20).keys, ["up"]);
  });

  it("keeps the order of keys that are read late", () => {
    const run = decode().close(UP).skip(5).close(ENTER).skip(30).turn(A, B);
    assert.deepEqual(run.keys, ["up", "enter", "next"]);
  });
});

describe("an encoder", () => {
  for (const encoderSteps of [4, 2, 1]) {
    it(`sends a key for every ${encoderSteps} of its edges, next when A leads`, () => {
      const each = (key) => Array(4 / encoderSteps).fill(key);
      assert.deepEqual(decode({ encoderSteps }).turn(A, B).turn(B, A).keys, [
        ...each("next"),
        ...each("previous"),
      ]);
    });
  }

  it("is not misled by bounces, repeated edges or half a turn that is taken back", () => {
    const run = decode().close(A).close(B).open(B).open(A);
    run.close(A).open(A).close(A).close(A).close(B).open(A).open(B).close(B).open(B);
    assert.deepEqual(run.keys, ["next"]);
  });

  it("finds its detents if it starts between two, or rests with both contacts closed", () => {
    assert.deepEqual(decode({}, [A]).close(B).open(A).open(B).turn(B, A).keys, ["next", "previous"]);
    assert.deepEqual(decode({}, [A, B]).open(A).open(B).close(A).close(B).keys, ["next"]);
  });
});

describe("the settings of oled-buttons", () => {
  const board = { isVirtual: false, gpioChip: "1", buttons: BUTTONS, pull: "down" };

  it("take from the display what the node leaves open", () => {
    const wiringOf = (fields) => readKeySettings(fields, board).wiring;
    assert.deepEqual(wiringOf({}), { chip: "1", lines: [5, 6, 13], pull: "down" });
    assert.deepEqual(wiringOf({ encoderPins: "6, 7", pull: "none" }), {
      chip: "1",
      lines: [5, 13, 6, 7],
      pull: "none",
    });
    assert.deepEqual(wiringOf({ buttons: [{ pin: "4", key: "a" }], gpioChip: 2 }), {
      chip: "2",
      lines: [4],
      pull: "up",
    });
  });

  it("give a virtual display its board's keys, and none of its lines", () => {
    const settings = readKeySettings({}, { ...board, isVirtual: true });
    assert.deepEqual([settings.wiring, keysOf(settings)], [undefined, ["enter", "up", "down", "back"]]);
  });

  it("keep the letter case of the user's own words only", () => {
    assert.deepEqual(keysOf(readKeySettings({ buttons: [{ pin: 4, key: " Enter", longKey: "Fan" }] })), [
      "enter",
      "Fan",
    ]);
  });

  it("name each mistake", () => {
    for (const [fields, message] of [
      [{}, /No pins are set/],
      [{ buttons: "5" }, /buttons must be an array/],
      [{ buttons: [null] }, /Button 1: it must be an object/],
      [{ buttons: [BUTTONS[0], { pin: 1.5, key: "a" }] }, /Button 2: pin must be a whole number/],
      [{ buttons: [{ pin: 4 }] }, /Button 1: key must be a word/],
      [{ buttons: [BUTTONS[0], BUTTONS[0]] }, /GPIO 5 has two buttons/],
      [{ buttons: BUTTONS, encoderPins: "4,5" }, /GPIO 5 is also the button enter/],
      [{ encoderPins: "4" }, /two different GPIO lines/],
      [{ encoderPins: "4,4" }, /two different GPIO lines/],
      [{ encoderPins: "4,5", encoderSteps: 3 }, /one of 4, 2, 1/],
    ])
      assert.throws(() => readKeySettings(fields), message);
  });
});
