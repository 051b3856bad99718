import { runBlock } from "pipe-adverbs/runtime/internal";
import { defineModifier } from "pipe-adverbs/contexts";
const costed = defineModifier({
  applyFrom(input, rest) {
    const next = rest(input.value);
    return {
      value: next.value,
      cost: input.cost + next.cost,
    };
  },
  return: (value) => ({
    value,
    cost: 0,
  }),
});
const outcome = runBlock(costed, "costed", (context) => {
  let round = 0;
  return context.combine(
    context.while(
      () => round < 200000,
      () => {
        return context.applyFrom(
          {
            value: round++,
            cost: 2,
          },
          () => {
            return context.zero();
          },
        );
      },
    ),
    () => {
      return context.return(round);
    },
  );
});
assert.deepEqual(outcome, {
  value: 200000,
  cost: 400000,
});
