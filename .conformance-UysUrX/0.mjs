import { asResult } from "pipe-adverbs/runtime/internal";
import { Result } from "pipe-adverbs/contexts";
const failure = Result.error("zero");
const divide = (top, bottom) => {
  const divisorResult = asResult(bottom ? Result.ok(bottom) : failure);
  /* istanbul ignore next */
  if (!divisorResult.ok) return divisorResult;
  const divisor = divisorResult.value;
  return {
    ok: true,
    value: top / divisor,
  };
};
assert.deepEqual(divide(6, 3), {
  ok: true,
  value: 2,
});
assert.equal(divide(6, 0), failure);
