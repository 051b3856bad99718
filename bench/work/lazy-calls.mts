// As lazy-numbers, with each array made in a function, where the compiler cannot see it.
import { generatorEach, numbers, sum, type Contest } from "../contest.mts";

const xs = numbers(200_000);
const next = (x: number): number[] => [x + 1];
const aboveOne = (x: number): number[] => (x > 1 ? [x] : []);
const multiples = (x: number): number[] => [x * 2, x * 3];

export const contest: Contest = {
  contenders: {
    adverbs: () => sum(xs |@each> next(%) |@each> aboveOne(%) |@each> multiples(%)),
    generators: () =>
      sum(
        generatorEach(xs, (x) =>
          generatorEach(next(x), (y) => generatorEach(aboveOne(y), (z) => multiples(z))),
        ),
      ),
  },
};
