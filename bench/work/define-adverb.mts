import { createRequire } from "node:module";
import { defineAdverb, type PausableBody } from "pipe-adverbs/runtime";
import type { Contest } from "../contest.mts";

type Operation<Args extends unknown[]> = ((...args: Args) => Generator<unknown, number>) & {
  async(...args: Args): Promise<number>;
};
const gensync: <Args extends unknown[]>(
  form:
    | ((...args: Args) => Generator<unknown, number>)
    | { sync(...args: Args): number; async(...args: Args): Promise<number> },
) => Operation<Args> = createRequire(import.meta.url)("gensync");

const load = async (id: number): Promise<number> => id * 2;

async function total(find: (id: number) => Promise<number>): Promise<number> {
  let result = 0;
  for (let id = 0; id < 100_000; id++) result += await find(id);
  return result;
}

function* orZero(input: number, body: PausableBody<number, number>): ReturnType<typeof body> {
  try {
    return yield* body(input);
  } catch {
    return 0;
  }
}

const adverb = defineAdverb(orZero);
const piped = async (id: number): Promise<number> => id |@adverb> (await load(%)) + 1;

const loadOperation = gensync({ sync: (id: number) => id * 2, async: load });
const operation = gensync(orZero);
const inGensync = async (id: number): Promise<number> =>
  await operation.async(id, function* (topic: number) {
    return (yield* loadOperation(topic)) + 1;
  } as PausableBody<number, number>);

// A body that needs no local variable can be made once, by hand. The compiler does not do that.
function* sharedBody(topic: number): Generator<unknown, number> {
  return (yield* loadOperation(topic)) + 1;
}
const withSharedBody = async (id: number): Promise<number> =>
  await operation.async(id, sharedBody as PausableBody<number, number>);

export const contest: Contest = {
  contenders: {
    adverbs: () => total(piped),
    gensync: () => total(inGensync),
    "gensync, shared": () => total(withSharedBody),
  },
};
