import { map } from "pipe-adverbs/runtime";
import { awaitingContest, load } from "../awaits.mts";

export const contest = awaitingContest(24, {
  adverbs: async (ids) => ids |@map> await load(%),
  async "by hand"(ids) {
    const results = [];
    for (const id of ids) results.push(await load(id));
    return results;
  },
});
