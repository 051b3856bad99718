"use strict";

const log = [];
const note = (value) => (log.push(value), value);
const text = (async () => {
  let topic, topic2;
  return [
    note("a"),
    await later(note("b")),
    ((topic = note("c")), /* istanbul ignore next */ topic === null || topic === void 0)
      ? /* istanbul ignore next */ topic
      : ((topic2 = await later(topic)), note(topic2 + "d")),
  ].join();
})();
assert.deepEqual([await text, log], ["a,b,cd", ["a", "b", "c", "cd"]]);
