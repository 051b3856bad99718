import { pause, pausableStep, start } from "pipe-adverbs/runtime/internal";
import { streaming } from "pipe-adverbs/runtime";
var run;
let started = 0;
function* endless() {
  for (let n = 0; ; n++) yield n;
}
const values =
  ((run = start(
    pausableStep(endless(), streaming(3), void 0, "streaming(3)", "await", function* (topic) {
      return yield pause(
        "await",
        new Promise((done) => (started++, setTimeout(done, 9 - (topic % 3) * 4, topic))),
      );
    }),
  )),
  /* istanbul ignore next */ run.paused && (await run.settle()),
  run.value);
assert.equal(started, 0);
const seen = [];
for await (const n of values) {
  seen.push(n);
  await later();
  if (n === 4) break;
}
assert.deepEqual(seen, [0, 1, 2, 3, 4]);
assert.ok(started >= 6 && started <= 8, `${started} started`);
