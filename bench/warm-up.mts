// A real program calls a library from many places. Without this, the engine would specialise the
// library for the one pipeline being measured.
import { from } from "ix/iterable";
import * as ix from "ix/iterable/operators";
import * as lfi from "lfi";
import { first, list, map, sum } from "pipe-adverbs/runtime";
import { generatorEach, numbers } from "./contest.mts";

const INPUTS: Iterable<unknown>[] = [
  numbers(50),
  numbers(50).map((n) => n / 3),
  numbers(50).map((id) => ({ id })),
  Array(50).fill("holey"),
  new Set(numbers(50)),
  "text".repeat(12),
];

function drain(...iterables: Iterable<unknown>[]): void {
  for (const iterable of iterables) Array.from(iterable);
}

export async function warmUp(): Promise<void> {
  for (let round = 0; round < 20; round++) {
    for (const input of INPUTS) {
      drain(
        input |@each> [%] |@each> [%, %],
        input |@each> [{ value: % }] |@each> new Set([%]),
        input |@each> [%, 0.5] |@each> % ? [String(%)] : [] |@each> %,
        input |@each> [% |@maybe> [%] |@maybe> %.length |@maybe> String(%)],
        input |@list> [%, 0.5] |@each> % ? Array.of(%) : null,
        input |@map> [%] |@first> [%],
        [input |@sum> String(%).length / 3],
      );
      for (const wrap of [(x: unknown) => [x], (x: unknown) => new Set([x]), String]) {
        const body = wrap as (x: unknown) => Iterable<unknown>;
        drain(
          generatorEach(input, body),
          from(input).pipe(ix.map(body), ix.filter(body as never), ix.flatMap(body)),
          lfi.flatMap(body, lfi.filter(body, lfi.map(body, input))),
        );
      }
      for await (const item of input |@asyncEach> [%] |@asyncEach> new Set([%])) void item;
    }
  }
}
