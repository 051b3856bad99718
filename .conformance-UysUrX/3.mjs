import { Result } from "pipe-adverbs/contexts";
assert.deepEqual(
  Result.try(() => JSON.parse("1")),
  {
    ok: true,
    value: 1,
  },
);
assert.ok(Result.try(() => JSON.parse("{")).error instanceof SyntaxError);
assert.deepEqual(await Result.try(() => Promise.reject("no")), {
  ok: false,
  error: "no",
});
