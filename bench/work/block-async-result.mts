// Three async steps that may fail, in a block, in an async function, and in two libraries' generators.
import { Effect } from "effect";
import { errAsync, ok, okAsync, safeTry } from "neverthrow";
import { AsyncResult, type Result } from "pipe-adverbs/contexts";
import type { Contest } from "../contest.mts";

async function total<Outcome>(
  attempt: (n: number) => PromiseLike<Outcome>,
  valueOf: (outcome: Outcome) => number,
): Promise<number> {
  let sum = 0;
  for (let n = 0; n < 20_000; n++) sum += valueOf(await attempt(n));
  return sum;
}

const fails = (n: number): boolean => n % 17 === 0;
const ownStep = async (n: number): AsyncResult<number, string> =>
  fails(n) ? { ok: false, error: "no" } : { ok: true, value: n + 1 };
const neverthrowStep = (n: number) => (fails(n) ? errAsync("no") : okAsync(n + 1));
const effectStep = (n: number): Effect.Effect<number, string> =>
  fails(n) ? Effect.fail("no") : Effect.promise(async () => n + 1);

@AsyncResult function inBlock(n: number): AsyncResult<number, string> {
  const a =* ownStep(n);
  const b =* ownStep(a * 2);
  const c =* ownStep(a + b);
  return a + b + c;
}

async function byHand(n: number): AsyncResult<number, string> {
  const a = await ownStep(n);
  if (!a.ok) return a;
  const b = await ownStep(a.value * 2);
  if (!b.ok) return b;
  const c = await ownStep(a.value + b.value);
  if (!c.ok) return c;
  return { ok: true, value: a.value + b.value + c.value };
}

const inSafeTry = (n: number) =>
  safeTry(async function* () {
    const a = yield* neverthrowStep(n);
    const b = yield* neverthrowStep(a * 2);
    const c = yield* neverthrowStep(a + b);
    return ok(a + b + c);
  });

const inEffect = (n: number) =>
  Effect.runPromiseExit(
    Effect.gen(function* () {
      const a = yield* effectStep(n);
      const b = yield* effectStep(a * 2);
      const c = yield* effectStep(a + b);
      return a + b + c;
    }),
  );

const valueOf = (result: Result<number, string>): number => (result.ok ? result.value : -1);

export const contest: Contest = {
  contenders: {
    block: () => total(inBlock, valueOf),
    "by hand": () => total(byHand, valueOf),
    safeTry: () => total(inSafeTry, (result) => result.unwrapOr(-1)),
    "Effect.gen": () => total(inEffect, (exit) => (exit._tag === "Success" ? exit.value : -1)),
  },
};
