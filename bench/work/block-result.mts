// Three steps that may fail, under a user's own modifier and in two libraries' generators.
import { Effect } from "effect";
import { err, ok, safeTry } from "neverthrow";
import type { Contest } from "../contest.mts";

type Result<Value> = { ok: true; value: Value } | { ok: false; error: string };

const result = {
  applyFrom: <Value, Next>(input: Result<Value>, rest: (value: Value) => Result<Next>): Result<Next> =>
    input.ok ? rest(input.value) : input,
  return: <Value,>(value: Value): Result<Value> => ({ ok: true, value }),
};

function total(attempt: (n: number) => number): number {
  let sum = 0;
  for (let n = 0; n < 100_000; n++) sum += attempt(n);
  return sum;
}

const fails = (n: number): boolean => n % 17 === 0;
const ownStep = (n: number): Result<number> =>
  fails(n) ? { ok: false, error: "no" } : { ok: true, value: n + 1 };
const neverthrowStep = (n: number) => (fails(n) ? err("no") : ok(n + 1));
const effectStep = (n: number): Effect.Effect<number, string> =>
  fails(n) ? Effect.fail("no") : Effect.succeed(n + 1);

function inBlock(n: number): number {
  const outcome = in @result {
    const a =* ownStep(n);
    const b =* ownStep(a * 2);
    const c =* ownStep(a + b);
    return a + b + c;
  };
  return outcome.ok ? outcome.value : -1;
}

const inSafeTry = (n: number): number =>
  safeTry(function* () {
    const a = yield* neverthrowStep(n);
    const b = yield* neverthrowStep(a * 2);
    const c = yield* neverthrowStep(a + b);
    return ok(a + b + c);
  }).unwrapOr(-1);

function inEffect(n: number): number {
  const exit = Effect.runSyncExit(
    Effect.gen(function* () {
      const a = yield* effectStep(n);
      const b = yield* effectStep(a * 2);
      const c = yield* effectStep(a + b);
      return a + b + c;
    }),
  );
  return exit._tag === "Success" ? exit.value : -1;
}

export const contest: Contest = {
  contenders: {
    block: () => total(inBlock),
    safeTry: () => total(inSafeTry),
    "Effect.gen": () => total(inEffect),
  },
};
