// The work that the loop benchmarks share, and the same chains in each iterator library.
import { from } from "ix/iterable";
import * as ix from "ix/iterable/operators";
import * as lfi from "lfi";
import { numbers, type Contest } from "./contest.mts";

export interface User {
  id: number;
  isActive: boolean;
  name: string;
}

export interface Order {
  isPaid: boolean;
  lines: { price: number; count: number }[];
}

/** In a few very long loops, V8 leaves a hand-written `for…of` ten times as slow as it can be. */
export const NUMBERS = numbers(2000);

export const USERS = numbers(24).map((id): User => ({ id, isActive: id % 3 > 0, name: `user ${id}` }));

export const ORDERS = numbers(20_000).map((id): Order => ({
  isPaid: id % 4 > 0,
  lines: numbers(1 + (id % 7)).map((line) => ({ price: (id + line) % 90, count: 1 + line })),
}));

type Chains<Topic, Item> = Record<string, (input: Topic[]) => Iterable<Item>>;

const hasHelpers = "flatMap" in [].values();

const next = (n: number): number => n + 1;
const isKept = (n: number): boolean => n % 3 > 0;
const multiples = (n: number): number[] => [n * 2, n * 3];

/** Map, filter and flatMap over numbers. */
export const MULTIPLES: Chains<number, number> = {
  "array methods": (xs) => xs.map(next).filter(isKept).flatMap(multiples),
  ...(hasHelpers && { "native helpers": (xs) => xs.values().map(next).filter(isKept).flatMap(multiples) }),
  IxJS: (xs) => from(xs).pipe(ix.map(next), ix.filter(isKept), ix.flatMap(multiples)),
  lfi: (xs) => lfi.flatMap(multiples, lfi.filter(isKept, lfi.map(next, xs))),
};

const isActive = (user: User): boolean => user.isActive;
const nameOf = (user: User): string => user.name;

/** Filter and map. */
export const ACTIVE_NAMES: Chains<User, string> = {
  "array methods": (users) => users.filter(isActive).map(nameOf),
  ...(hasHelpers && { "native helpers": (users) => users.values().filter(isActive).map(nameOf) }),
  IxJS: (users) => from(users).pipe(ix.filter(isActive), ix.map(nameOf)),
  lfi: (users) => lfi.map(nameOf, lfi.filter(isActive, users)),
};

export function activeNamesByHand(users: User[]): string[] {
  const names = [];
  for (const user of users) if (user.isActive) names.push(user.name);
  return names;
}

const isPaid = (order: Order): boolean => order.isPaid;
const linesOf = (order: Order): Order["lines"] => order.lines;
const costOf = (line: Order["lines"][0]): number => line.price * line.count;

/** Filter, flatMap and map over nested arrays. */
export const COSTS: Chains<Order, number> = {
  "array methods": (orders) => orders.filter(isPaid).flatMap(linesOf).map(costOf),
  ...(hasHelpers && {
    "native helpers": (orders) => orders.values().filter(isPaid).flatMap(linesOf).map(costOf),
  }),
  IxJS: (orders) => from(orders).pipe(ix.filter(isPaid), ix.flatMap(linesOf), ix.map(costOf)),
  lfi: (orders) => lfi.map(costOf, lfi.flatMap(linesOf, lfi.filter(isPaid, orders))),
};

export function costsByHand(orders: Order[]): number[] {
  const costs = [];
  for (const order of orders) {
    if (!order.isPaid) continue;
    for (const line of order.lines) costs.push(line.price * line.count);
  }
  return costs;
}

/** Each chain, with `finish` to take its items. */
export function finishing<Topic, Item, Result>(
  chains: Chains<Topic, Item>,
  finish: (items: Iterable<Item>) => Result,
): Record<string, (input: Topic[]) => Result> {
  return Object.fromEntries(
    Object.entries(chains).map(([name, chain]) => [name, (input) => finish(chain(input))]),
  );
}

/** The array methods' result is not copied again. */
export const toArray = <Item,>(items: Iterable<Item>): Item[] => (Array.isArray(items) ? items : [...items]);

/** Calls each function on `input`, `times` in a row. */
export function contestOn<Input>(
  input: Input,
  times: number,
  functions: Record<string, (input: Input) => unknown>,
): Contest {
  function repeat(run: (input: Input) => unknown): unknown {
    // Each result is kept for a while, so that the engine cannot leave it unmade.
    const results = Array<unknown>(2);
    for (let time = 0; time < times; time++) results[time & 1] = run(input);
    return results[0];
  }
  const entries = Object.entries(functions).map(([name, run]) => [name, () => repeat(run)]);
  return { contenders: Object.fromEntries(entries) };
}
