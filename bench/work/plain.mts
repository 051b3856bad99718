import type { Contest } from "../contest.mts";

function total(score: (n: number) => number): number {
  let result = 0;
  for (let n = 0; n < 10_000_000; n++) result += score(n);
  return result;
}

const piped = (n: number): number => n + 1 |> % * 3 |> Math.min(%, 5000) |> % ^ (% >> 2);

function byHand(n: number): number {
  const capped = Math.min((n + 1) * 3, 5000);
  return capped ^ (capped >> 2);
}

export const contest: Contest = {
  contenders: { adverbs: () => total(piped), "by hand": () => total(byHand) },
};
