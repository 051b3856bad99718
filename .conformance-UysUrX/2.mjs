import { asResult } from "pipe-adverbs/runtime/internal";
import { Result } from "pipe-adverbs/contexts";
for (const input of [
  null,
  1,
  {
    value: 1,
  },
  new Response("text"),
])
  assert.throws(() => {
    const result = asResult(input);
    /* istanbul ignore next */
    if (!result.ok) return result;
    /* istanbul ignore next */
    return {
      ok: true,
      value: void 0,
    };
  }, TypeError);
assert.throws(() => {
  const result = asResult(later(Result.ok(1)));
  /* istanbul ignore next */
  if (!result.ok) return result;
  /* istanbul ignore next */
  return {
    ok: true,
    value: void 0,
  };
}, /AsyncResult/);
