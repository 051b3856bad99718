// Correct TypeScript with every adverb, pausing body and block, on which no tool has anything to report.
const HELPERS = `export interface User { name: string; tags: string[]; boss?: User }
export declare function later<T>(value: T): Promise<T>;
export declare function load(id: number): User | undefined;
export declare function show(...parts: (string | number)[]): string;
export declare function stop(): never;
export declare function nothing(): void;
export declare function box<T, R>(input: T, body: (topic: T) => R): [R];
export declare function useMemo<T>(make: () => T, dependencies: unknown[]): T;
export declare function useLabel(count: number): string;
export declare const boxes: {
  applyFrom<T, U>(input: T[], rest: (value: T) => U[]): U[];
  return<T>(value: T): T[];
  zero(): never[];
};
`;

const STEPS = `import { concurrently, filter, find, first, list, map, streaming, sum } from "pipe-adverbs/runtime";
import { box, later, load, nothing, show, stop, type User } from "./helpers";

export const plain: number = load(1)
  |> [%, %]
  // A comment between steps.
  |> %.map((user) => user?.name ?? show(%.length))
  |@null: names> names.length;
export const city = (user?: User): string | undefined => user
  |@maybe> %.boss
  |@maybe: { name }> name.trim();
export const inArguments = show(1, (load(2) |@maybe: user> user.name) ?? "");
export function narrowed(holder: { user?: User }, user: User | null): string {
  if (!holder.user) return "";
  if (user |@maybe: { tags }> tags.length > 1) show(3);
  if (user
    |@maybe> %.boss
    |@maybe> %.name) return user.boss.name;
  switch (holder.user.name) {
    case "a":
      load(4) |@maybe> show(%.name);
      break;
  }
  return load(5)
    |> show(%?.name ?? holder.user.name);
}
export const adverbs = (users: User[]) => [
  users |@each> %.tags,
  users
    |@map: user> user.name,
  users |@filter> %.tags.length > 6,
  users |@find> %.boss,
  users |@first> %.tags,
  users |@list> %.tags,
  users |@sum> %.tags.length,
  users
    |@box> %.length,
];
export async function pausing(users: User[], id: number) {
  const name: string | undefined = id + 7
    |> await later(%)
    |> await later(load(%))
    |@maybe> await later(%.tags.map((tag) => tag + %.name))
    |> %.join();
  const count: number = await later(users)
    |> %.length;
  const names: string[] = users
    |@map: user> await later(user.name);
  const total: number = id > 8 ? (users |@sum> await later(%.tags.length)) : 9;
  const odd = id > 10 ? (nothing() |> await later(%)) : (stop() |> await later(%));
  users |@each> [await later(%)];
  return [
    name, count, names, total, odd,
    users |@filter> await later(%.boss),
    users |@find> await later(%.boss),
    users |@first> await later(%.tags),
    users |@list> await later(%.tags),
    users |@asyncEach> await later(%.tags),
    later(id) |@awaiting> await later(% + 11),
    users
      |@concurrently(12)> show(await later(%.name)),
    users |@streaming(13)> await later(%.name),
  ];
}
export function* yielding(users: User[]): Generator<string, number[], number> {
  return users
    |@map> (yield %.name);
}
export class Counter {
  step = 14;
  async add(numbers: number[]): Promise<number> {
    return numbers
      |@sum> this.step + (await later(%));
  }
}
`;

const BLOCKS = `import { AsyncResult, asyncMaybe, Result } from "pipe-adverbs/contexts";
import { boxes, later, load, show } from "./helpers";

export const optional = in @maybe {
  // The first.
  const one =* load(1)
    and two =* load(2);

  do* one.boss;
  for (const tag of two.tags) {
    const user =* load(tag.length); // In a loop.
    show(user.name);
  }
  return one.name;
};
export const result = in @Result {
  const one =* Result.ok(
    3,
  );
  if (one > 4) return* Result.error("large");
  return () => one;
};
export const promised = in @Promise {
  const one =* later(5) and two =* later(6);
  return one + two;
};
export const awaited = in @asyncMaybe {
  const user =* later(load(7));
  return user.name;
};
export @AsyncResult function checked(id: number): AsyncResult<number, never> {
  const one =* later(Result.ok(id));
  return one + 8;
}
export const items = in @Iterator {
  const one =* [9, 10];
  for (const two of [11]) {
    yield one + two;
  }
};
export const pairs = in @Iterator {
  const one =* [12] and two =* [13];
  while (one > two) {
    yield one;
  }
  yield two;
};
export const stream = in @AsyncIterator {
  const one =* [14];
  const two = await later(one);
  yield two;
};
export const own = in @boxes {
  const one =* [15];
  if (one > 16) {
    show(17);
  } else {
    return 18;
  }
  return 19;
};
`;

const HOOKS = `import { show, useLabel, useMemo } from "./helpers";

export function Tags({ user, gap }: { user: { tags: string[] }; gap: string }) {
  const text = user.tags
    |> useMemo(() => %.join(gap), [%, gap]);
  const label = user.tags
    |> %.slice(1)
    |> %.length
    |> useLabel(%);
  return show(show(text, label), user.tags.length |> useLabel(%));
}
`;

module.exports = { "helpers.ts": HELPERS, "steps.ts": STEPS, "blocks.ts": BLOCKS, "Tags.tsx": HOOKS };
