import { MULTIPLES, NUMBERS, contestOn, finishing } from "../chains.mts";
import { sum } from "../contest.mts";

export const contest = contestOn(NUMBERS, 100, {
  adverbs(xs) {
    let total = 0;
    for (const n of xs |@each> [% + 1] |@each: m> m % 3 > 0 ? [m] : [] |@each> [% * 2, % * 3]) total += n;
    return total;
  },
  "by hand"(xs) {
    let total = 0;
    for (const n of xs) {
      const m = n + 1;
      if (m % 3 > 0) {
        total += m * 2;
        total += m * 3;
      }
    }
    return total;
  },
  ...finishing(MULTIPLES, sum),
});
