// Three steps that may fail, in a block, with checks written by hand, and in two libraries' generators.
import { Effect } from "effect";
import { err, ok, safeTry } from "neverthrow";
import { Result } from "pipe-adverbs/contexts";
import type { Contest } from "../contest.mts";

function total(attempt: (n: number) => number): number {
  let sum = 0;
  for (let n = 0; n < 100_000; n++) sum += attempt(n);
  return sum;
}

const fails = (n: number): boolean => n % 17 === 0;
const ownStep = (n: number): Result<number, string> =>
  fails(n) ? { ok: false, error: "no" } : { ok: true, value: n + 1 };
const neverthrowStep = (n: number) => (fails(n) ? err("no") : ok(n + 1));
const effectStep = (n: number): Effect.Effect<number, string> =>
  fails(n) ? Effect.fail("no") : Effect.succeed(n + 1);

@Result function inBlock(n: number): Result<number, string> {
  const a =* ownStep(n);
  const b =* ownStep(a * 2);
  const c =* ownStep(a + b);
  return a + b + c;
}

function byHand(n: number): Result<number, string> {
  const a = ownStep(n);
  if (!a.ok) return a;
  const b = ownStep(a.value * 2);
  if (!b.ok) return b;
  const c = ownStep(a.value + b.value);
  if (!c.ok) return c;
  return { ok: true, value: a.value + b.value + c.value };
}

const valueOf = (result: Result<number, string>): number => (result.ok ? result.value : -1);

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
    block: () => total((n) => valueOf(inBlock(n))),
    "by hand": () => total((n) => valueOf(byHand(n))),
    safeTry: () => total(inSafeTry),
    "Effect.gen": () => total(inEffect),
  },
};
