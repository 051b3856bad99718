// The work that the benchmarks of awaiting bodies share. `load` never waits, so any cost of ours shows in full.
import { numbers, type Contest } from "./contest.mts";

export const load = async (id: number): Promise<number> => id * 2;

export const loadPair = async (id: number): Promise<number[]> => [id, id * 2];

/** Calls each function on `length` numbers, until it has seen 100,000. */
export function awaitingContest(
  length: number,
  functions: Record<string, (ids: number[]) => Promise<unknown>>,
): Contest {
  const ids = numbers(length);
  async function repeat(run: (ids: number[]) => Promise<unknown>): Promise<unknown> {
    let result;
    for (let seen = 0; seen < 100_000; seen += length) result = await run(ids);
    return result;
  }
  const entries = Object.entries(functions).map(([name, run]) => [name, () => repeat(run)]);
  return { contenders: Object.fromEntries(entries) };
}
