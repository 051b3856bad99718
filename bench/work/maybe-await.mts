import type { Contest } from "../contest.mts";

const load = async (id: number): Promise<number> => id * 2;

async function total(find: (id: number | null) => Promise<number | null>): Promise<number> {
  let result = 0;
  for (let id = 0; id < 200_000; id++) result += (await find(id % 5 ? id : null)) ?? 1;
  return result;
}

const piped = async (id: number | null): Promise<number | null> => id |@maybe> await load(%) |> % + 1;

const byHand = async (id: number | null): Promise<number | null> =>
  id === null || id === undefined ? id : (await load(id)) + 1;

export const contest: Contest = {
  contenders: { adverbs: () => total(piped), "by hand": () => total(byHand) },
};
