import { concurrently } from "pipe-adverbs/runtime";
const stop = new AbortController(),
  ran = [];
const work = async (n) => {
  ran.push(n);
  await later();
  if (n === 2) stop.abort(new RangeError());
};
await assert.rejects([1, 2, 3] |@concurrently(1, { signal: stop.signal })> await work(%), RangeError);
assert.deepEqual(ran, [1, 2]);
