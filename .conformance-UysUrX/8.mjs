import { asResult } from "pipe-adverbs/runtime/internal";
import { AsyncResult as attempt, Result } from "pipe-adverbs/contexts";
const log = [];
async function* rows() {
  try {
    yield Result.ok(1);
    yield Result.error("bad");
  } finally {
    log.push("closed");
  }
}
const outcome = await (async () => {
  try {
    for await (const row of rows()) {
      const result = asResult(await row); /* istanbul ignore next */
      if (!result.ok) return result;
    }
  } catch {
    log.push("caught");
  } finally {
    log.push(await later("finally"));
  }
  /* istanbul ignore next */
  return {
    ok: true,
    value: void 0,
  };
})();
assert.deepEqual(
  [outcome, log],
  [
    {
      ok: false,
      error: "bad",
    },
    ["closed", "finally"],
  ],
);
