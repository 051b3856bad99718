import { sum } from "pipe-adverbs/runtime";
import { awaitingContest, load } from "../awaits.mts";

export const contest = awaitingContest(24, {
  adverbs: async (ids) => ids |@sum> await load(%),
  async "by hand"(ids) {
    let total = 0;
    for (const id of ids) total += await load(id);
    return total;
  },
});
