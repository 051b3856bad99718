import { applyAdverb } from "pipe-adverbs/runtime/internal";
import { streaming } from "pipe-adverbs/runtime";
async function* jobs() {
  yield 1;
  await new Promise(() => {});
}
assert.deepEqual(
  await applyAdverb(jobs(), streaming(4), void 0, "streaming(4)", (topic) => topic + 1).next(),
  {
    value: 2,
    done: false,
  },
);
