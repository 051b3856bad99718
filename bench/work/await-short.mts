import { map } from "pipe-adverbs/runtime";
import { awaitingContest, load } from "../awaits.mts";

export const contest = awaitingContest(3, {
  adverbs: async (ids) => ({ count: ids.length, all: ids |@map> await load(%) }),
  async "by hand"(ids) {
    const all = [];
    for (const id of ids) all.push(await load(id));
    return { count: ids.length, all };
  },
});
