// The iterator is handed to a function, so the compiler cannot write the loop.
import { from } from "ix/iterable";
import * as ix from "ix/iterable/operators";
import { filter, flatMap, map } from "lfi";
import { generatorEach, numbers, sum, type Contest } from "../contest.mts";

const xs = numbers(200_000);

export const contest: Contest = {
  contenders: {
    adverbs: () => sum(xs |@each> [% + 1] |@each> % > 1 ? [%] : [] |@each> [% * 2, % * 3]),
    generators: () =>
      sum(
        generatorEach(xs, (x) =>
          generatorEach([x + 1], (y) => generatorEach(y > 1 ? [y] : [], (z) => [z * 2, z * 3])),
        ),
      ),
    IxJS: () =>
      sum(
        from(xs).pipe(
          ix.map((x) => x + 1),
          ix.filter((y) => y > 1),
          ix.flatMap((z) => [z * 2, z * 3]),
        ),
      ),
    lfi: () =>
      sum(
        flatMap(
          (z: number) => [z * 2, z * 3],
          filter(
            (y: number) => y > 1,
            map((x: number) => x + 1, xs),
          ),
        ),
      ),
    ...("flatMap" in xs.values() && {
      "native helpers": () =>
        sum(
          xs
            .values()
            .map((x) => x + 1)
            .filter((y) => y > 1)
            .flatMap((z) => [z * 2, z * 3]),
        ),
    }),
  },
};
