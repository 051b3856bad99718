import { sum } from "pipe-adverbs/runtime";
import { awaitingContest, load } from "../awaits.mts";

// In a branch, the loop needs an async function of its own.
export const contest = awaitingContest(24, {
  adverbs: async (ids) => (ids.length > 0 ? (ids |@sum> await load(%)) : 0),
  async "by hand"(ids) {
    let total = 0;
    for (const id of ids) total += await load(id);
    return total;
  },
});
