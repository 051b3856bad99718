// `=*` takes the value of a success, and ends the block with a failure. TypeScript infers the union of the errors.
import { AsyncResult, Result } from "pipe-adverbs/contexts";

const ORDERS = new Map([
  ["small", ["tea", "gift"]],
  ["large", ["tea", "pot", "pot"]],
  ["odd", ["spoon"]],
]);
const PRICES = new Map([
  ["tea", 4],
  ["pot", 30],
]);

async function findOrder(id: string) {
  const items = ORDERS.get(id);
  return items ? Result.ok(items) : Result.error("no order");
}

@Result function priceOf(item: string) {
  const price = PRICES.get(item);
  if (price === undefined) return* Result.error("no price");
  return price;
}

// Its type is Promise<Result<number, "no order" | "no price" | "over the limit">>.
@AsyncResult function total(id: string) {
  const items =* findOrder(id);
  let sum = 0;
  for (const item of items) {
    if (item === "gift") continue;
    const price =* priceOf(item);
    sum += price;
  }
  if (sum > 50) return* Result.error("over the limit");
  return sum;
}

async function main() {
  console.log(await total("small")); // => { ok: true, value: 4 }
  console.log(await total("large")); // => { ok: false, error: 'over the limit' }
  console.log(await total("odd")); // => { ok: false, error: 'no price' }
  console.log(await total("lost")); // => { ok: false, error: 'no order' }
}

main();
