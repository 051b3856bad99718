import { asResult } from "pipe-adverbs/runtime/internal";
import { AsyncResult, Result } from "pipe-adverbs/contexts";
const outcome = (async () => {
  const [input, input2] = await Promise.all([later(Result.error("first")), Result.error("second")]);
  const aResult = asResult(input),
    bResult = asResult(input2);
  /* istanbul ignore next */
  if (!aResult.ok) return aResult;
  /* istanbul ignore next */
  if (!bResult.ok) return bResult;
  const a = aResult.value,
    b = bResult.value;
  return {
    ok: true,
    value: a + b,
  };
})();
assert.deepEqual(await outcome, {
  ok: false,
  error: "first",
});
