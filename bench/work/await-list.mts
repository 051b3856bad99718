import { list } from "pipe-adverbs/runtime";
import { awaitingContest, loadPair } from "../awaits.mts";

export const contest = awaitingContest(24, {
  adverbs: async (ids) => ids |@list> await loadPair(%),
  async "by hand"(ids) {
    const results = [];
    for (const id of ids) for (const item of await loadPair(id)) results.push(item);
    return results;
  },
});
