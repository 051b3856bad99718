// Over nested arrays, a later step uses an earlier name, and gives two items.
import { ORDERS, contestOn } from "../chains.mts";

export const contest = contestOn(ORDERS, 10, {
  adverbs(orders) {
    let total = 0;
    for (const n of orders
      |@each: order> order.lines
      |@each> %.price > 9 ? [%] : []
      |@each> [order.lines.length, %.price * %.count])
      total += n;
    return total;
  },
  "by hand"(orders) {
    let total = 0;
    for (const order of orders) {
      for (const line of order.lines) {
        if (line.price <= 9) continue;
        total += order.lines.length;
        total += line.price * line.count;
      }
    }
    return total;
  },
});
