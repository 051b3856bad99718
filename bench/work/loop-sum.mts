import { sum } from "pipe-adverbs/runtime";
import { COSTS, ORDERS, contestOn, finishing } from "../chains.mts";
import { sum as addUp } from "../contest.mts";

export const contest = contestOn(ORDERS, 10, {
  adverbs: (orders) => orders |@sum> %.isPaid ? %.lines : [] |@sum> %.price * %.count,
  "by hand"(orders) {
    let total = 0;
    for (const order of orders) {
      if (!order.isPaid) continue;
      for (const line of order.lines) total += line.price * line.count;
    }
    return total;
  },
  ...finishing(COSTS, addUp),
});
