import { asResult } from "pipe-adverbs/runtime/internal";
import { Result } from "pipe-adverbs/contexts";
assert.deepEqual(
  (() => {
    const result = Result.ok(1);
    /* istanbul ignore next */
    if (!result.ok) return result;
    /* istanbul ignore next */
    return {
      ok: true,
      value: void 0,
    };
  })(),
  {
    ok: true,
    value: undefined,
  },
);
assert.deepEqual(
  (() => {
    return asResult({
      ok: false,
      error: 1,
    });
  })(),
  {
    ok: false,
    error: 1,
  },
);
assert.throws(() => {
  throw new RangeError();
}, RangeError);
