import pMap, { pMapIterable } from "p-map";
import { concurrently, streaming } from "pipe-adverbs/runtime";
import { numbers, type Contest } from "./contest.mts";

const ids = numbers(50_000);
const load = async (id: number): Promise<number> => id * 2;

export const limitedTo = (limit: number): Contest => ({
  contenders: {
    adverbs: async () => ids |@concurrently(limit)> await load(%) |> % + 1,
    "p-map": () => pMap(ids, async (id) => (await load(id)) + 1, { concurrency: limit }),
  },
});

async function total(values: AsyncIterable<number>): Promise<number> {
  let sum = 0;
  for await (const value of values) sum += value;
  return sum;
}

export const streamedBy = (limit: number): Contest => ({
  contenders: {
    adverbs: async () => total(ids |@streaming(limit)> await load(%) |> % + 1),
    "p-map": () => total(pMapIterable(ids, async (id) => (await load(id)) + 1, { concurrency: limit })),
  },
});
