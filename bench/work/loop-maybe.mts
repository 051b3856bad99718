import { numbers, type Contest } from "../contest.mts";

interface User {
  address: { city: string | null } | null;
}

const users = numbers(1000).map((n): User | null =>
  n % 10 ? { address: n % 7 ? { city: n % 3 ? `city ${n}` : null } : null } : null,
);

function total(lengthOf: (user: User | null) => number | null): number {
  let result = 0;
  for (let round = 0; round < 5000; round++) for (const user of users) result += lengthOf(user) ?? 1;
  return result;
}

const piped = (user: User | null): number | null => user |@maybe> %.address |@maybe> %.city |@maybe> %.length;

function byHand(user: User | null): number | null {
  if (user === null || user === undefined) return user;
  const { address } = user;
  if (address === null || address === undefined) return address;
  const { city } = address;
  return city === null || city === undefined ? city : city.length;
}

export const contest: Contest = {
  contenders: { adverbs: () => total(piped), "by hand": () => total(byHand) },
};
