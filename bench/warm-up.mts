// A real program calls a library from many places. Without this, the engine would specialise the
// library for the one pipeline being measured.
import { filter, flatMap, map } from "iter-tools";
import { from } from "ix/iterable";
import * as ix from "ix/iterable/operators";
import { generatorEach, numbers } from "./contest.mts";

const INPUTS: Iterable<unknown>[] = [
  numbers(200),
  numbers(200).map((n) => n / 3),
  numbers(200).map((id) => ({ id })),
  Array(200).fill("holey"),
  new Set(numbers(200)),
  "text".repeat(50),
];

function drain(...iterables: Iterable<unknown>[]): void {
  for (const iterable of iterables) Array.from(iterable);
}

export function warmUp(): void {
  for (let round = 0; round < 30; round++) {
    for (const input of INPUTS) {
      drain(
        input |@each> [%] |@each> [%, %],
        input |@each> [{ value: % }] |@each> new Set([%]),
        input |@each> [%, 0.5] |@each> % ? [String(%)] : [] |@each> %,
        input |@each> [% |@maybe> [%] |@maybe> %.length |@maybe> String(%)],
      );
      for (const wrap of [(x: unknown) => [x], (x: unknown) => new Set([x]), String]) {
        const body = wrap as (x: unknown) => Iterable<unknown>;
        drain(
          generatorEach(input, body),
          from(input).pipe(ix.map(body), ix.filter(body as never), ix.flatMap(body)),
          flatMap(body, filter(body as never, map(body, input))),
        );
      }
    }
  }
}
