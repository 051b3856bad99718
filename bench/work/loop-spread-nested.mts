import { COSTS, ORDERS, contestOn, costsByHand, finishing, toArray } from "../chains.mts";

export const contest = contestOn(ORDERS, 5, {
  adverbs: (orders) => [...(orders |@each> %.isPaid ? [%] : [] |@each> %.lines |@each> [%.price * %.count])],
  "by hand": costsByHand,
  ...finishing(COSTS, toArray),
});
