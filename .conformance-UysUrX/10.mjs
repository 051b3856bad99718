import { runBlock } from "pipe-adverbs/runtime/internal";
import { defineModifier } from "pipe-adverbs/contexts";
const box = defineModifier({
  applyFrom: (input, rest) => (input.length ? rest(input[0]) : []),
  return: (value) => [value],
});
const total = (inputs) =>
  runBlock(box, "box", (context) => {
    let sum = 0;
    return context.combine(
      context.for(inputs, (input) => {
        return context.applyFrom(input, (n) => {
          if (n > 9) {
            return context.return("large");
          }
          sum += n;
          return context.zero();
        });
      }),
      () => {
        return context.applyFrom(context.all([sum], [1]), ([a, b]) => {
          if (a) {
            return context.returnFrom([a + b]);
          } else {
            return context.zero();
          }
        });
      },
    );
  });
assert.deepEqual(
  [total([[1], [2]]), total([[10], []]), total([[1], []]), total([])],
  [[4], ["large"], [], [undefined]],
);
