import { Readable } from "node:stream";
import { from } from "ix/asynciterable";
import * as ix from "ix/asynciterable/operators";
import * as lfi from "lfi";
import type { Contest } from "../contest.mts";

async function* source(): AsyncGenerator<number> {
  for (let n = 0; n < 20_000; n++) yield n;
}

async function sum(items: AsyncIterable<number> | Iterable<number>): Promise<number> {
  let total = 0;
  for await (const item of items) total += item;
  return total;
}

async function* byHand(xs: AsyncIterable<number>): AsyncGenerator<number> {
  for await (const n of xs) {
    const m = n + 1;
    if (m % 3 > 0) {
      yield m * 2;
      yield m * 3;
    }
  }
}

const next = (n: number): number => n + 1;
const isKept = (n: number): boolean => n % 3 > 0;
const multiples = (n: number): number[] => [n * 2, n * 3];

export const contest: Contest = {
  contenders: {
    adverbs: () =>
      sum(source() |@asyncEach> [% + 1] |@asyncEach: m> m % 3 > 0 ? [m] : [] |@asyncEach> [% * 2, % * 3]),
    "by hand": () => sum(byHand(source())),
    async "array methods"() {
      const all = [];
      for await (const n of source()) all.push(n);
      return all
        .map(next)
        .filter(isKept)
        .flatMap(multiples)
        .reduce((total, n) => total + n);
    },
    IxJS: () => sum(from(source()).pipe(ix.map(next), ix.filter(isKept), ix.concatMap(multiples))),
    lfi: () => sum(lfi.flatMapAsync(multiples, lfi.filterAsync(isKept, lfi.mapAsync(next, source())))),
    Readable: () => sum(Readable.from(source()).map(next).filter(isKept).flatMap(multiples)),
  },
};
