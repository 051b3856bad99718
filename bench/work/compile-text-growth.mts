import { compile } from "pipe-adverbs/compile";
import { scriptOf } from "../compile.mts";
import type { Contest } from "../contest.mts";

const PIPELINE = "n |@maybe> % + 1 /* next */ |> % * 2";
const [small, large] = [1000, 10_000].map((count) => scriptOf(count, PIPELINE));

export const contest: Contest = {
  contenders: {
    "10,000 pipelines": () => compile(large).code,
    "1,000 pipelines": () => compile(small).code,
  },
  // The sizes differ, so only the first function can agree.
  summarize: (code) => (code as string).split("total += ")[0],
};
