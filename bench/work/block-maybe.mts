import { numbers, type Contest } from "../contest.mts";

interface User {
  isGuest: boolean;
  plan: { price: number } | null;
  rate: number | undefined;
}

const users = numbers(1000).map((n): User | null =>
  n % 10 ? { isGuest: n % 13 === 0, plan: n % 7 ? { price: n } : null, rate: n % 3 ? 2 : undefined } : null,
);

type Cost = (found: User | null) => number | null | undefined;

function total(costOf: Cost): number {
  let result = 0;
  for (let round = 0; round < 5000; round++) for (const user of users) result += costOf(user) ?? 1;
  return result;
}

const inBlock: Cost = (found) => in @maybe {
  const user =* found;
  if (user.isGuest) return 0;
  const plan =* user.plan and rate =* user.rate;
  return plan.price * rate;
};

const byHand: Cost = (user) => {
  if (user === null || user === undefined) return user;
  if (user.isGuest) return 0;
  const { plan, rate } = user;
  if (plan === null || plan === undefined) return plan;
  if (rate === null || rate === undefined) return rate;
  return plan.price * rate;
};

export const contest: Contest = {
  contenders: { block: () => total(inBlock), "by hand": () => total(byHand) },
};
