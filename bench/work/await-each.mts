import { list } from "pipe-adverbs/runtime";
import { awaitingContest, load } from "../awaits.mts";

export const contest = awaitingContest(24, {
  adverbs: async (ids) => ids |@list> [%, % + 1] |@each> [await load(%)],
  async "by hand"(ids) {
    const results = [];
    for (const id of ids) for (const n of [id, id + 1]) results.push(await load(n));
    return results;
  },
});
