// A later step uses an earlier name, and gives two items.
import { NUMBERS, contestOn } from "../chains.mts";

export const contest = contestOn(NUMBERS, 100, {
  adverbs(xs) {
    let total = 0;
    for (const n of xs |@each: x> x % 3 > 0 ? [x + 1] : [] |@each> [% * 2] |@each> [x, %]) total += n;
    return total;
  },
  "by hand"(xs) {
    let total = 0;
    for (const x of xs) {
      if (x % 3 > 0) {
        total += x;
        total += (x + 1) * 2;
      }
    }
    return total;
  },
});
