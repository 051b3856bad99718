import { list } from "pipe-adverbs/runtime";
import { ACTIVE_NAMES, USERS, activeNamesByHand, contestOn, finishing, toArray } from "../chains.mts";

export const contest = contestOn(USERS, 20_000, {
  adverbs: (users) => users |@list> %.isActive ? [%] : [] |@each> [%.name],
  "by hand": activeNamesByHand,
  ...finishing(ACTIVE_NAMES, toArray),
});
