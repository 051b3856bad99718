import { runBlock } from "pipe-adverbs/runtime/internal";
import { Result } from "pipe-adverbs/contexts";
const modifier = opaque(Result);
const firstLarge = (inputs) =>
  runBlock(modifier, "modifier", (context) => {
    return context.for(inputs, (input) => {
      return context.applyFrom(input, (n) => {
        if (n > 1) {
          return context.return(n);
        } else {
          return context.zero();
        }
      });
    });
  });
assert.deepEqual(firstLarge([Result.ok(1), Result.ok(2), Result.error(3)]), {
  ok: true,
  value: 2,
});
assert.deepEqual(
  [firstLarge([Result.error(3)]), firstLarge([])],
  [
    {
      ok: false,
      error: 3,
    },
    {
      ok: true,
      value: undefined,
    },
  ],
);
