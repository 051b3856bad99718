// The iterator is handed to a function, so the compiler cannot write the loop.
import { from } from "ix/iterable";
import * as ix from "ix/iterable/operators";
import { filter, flatMap, map } from "lfi";
import { generatorEach, sum, type Contest } from "../contest.mts";

interface Order {
  isPaid: boolean;
  lines: { price: number; count: number }[];
}

function* orders(): Generator<Order> {
  for (let id = 0; id < 100_000; id++) {
    yield {
      isPaid: id % 4 > 0,
      lines: [
        { price: id % 90, count: 2 },
        { price: 5, count: id % 7 },
      ],
    };
  }
}

export const contest: Contest = {
  contenders: {
    adverbs: () => sum(orders() |@each> %.isPaid ? [%] : [] |@each> %.lines |@each> [%.price * %.count]),
    generators: () =>
      sum(
        generatorEach(orders(), (order) =>
          generatorEach(order.isPaid ? [order] : [], (paid) =>
            generatorEach(paid.lines, (line) => [line.price * line.count]),
          ),
        ),
      ),
    IxJS: () =>
      sum(
        from(orders()).pipe(
          ix.filter((order) => order.isPaid),
          ix.flatMap((order) => order.lines),
          ix.map((line) => line.price * line.count),
        ),
      ),
    lfi: () =>
      sum(
        map(
          (line: Order["lines"][0]) => line.price * line.count,
          flatMap(
            (order: Order) => order.lines,
            filter((order: Order) => order.isPaid, orders()),
          ),
        ),
      ),
    ...("flatMap" in orders() && {
      "native helpers": () =>
        sum(
          orders()
            .filter((order) => order.isPaid)
            .flatMap((order) => order.lines)
            .map((line) => line.price * line.count),
        ),
    }),
  },
};
