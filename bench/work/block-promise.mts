import type { Contest } from "../contest.mts";

const load = (n: number): Promise<number> => Promise.resolve(n % 100);

async function total(costOf: (id: number) => Promise<number>): Promise<number> {
  let result = 0;
  for (let id = 0; id < 50_000; id++) result += await costOf(id);
  return result;
}

const inBlock = (id: number): Promise<number> => in @Promise {
  const count =* load(id);
  if (count === 0) return 0;
  let sum = 0;
  for (const step of [1, 2]) {
    const part = await load(count + step);
    sum += part;
  }
  const price =* load(sum) and rate =* load(count);
  return price * rate;
};

async function byHand(id: number): Promise<number> {
  const count = await load(id);
  if (count === 0) return 0;
  let sum = 0;
  for (const step of [1, 2]) sum += await load(count + step);
  const [price, rate] = await Promise.all([load(sum), load(count)]);
  return price * rate;
}

export const contest: Contest = {
  contenders: { block: () => total(inBlock), "async function": () => total(byHand) },
};
