import { compile, scriptOf } from "../compile.mts";
import type { Contest } from "../contest.mts";

const PIPELINE = "[n] |@each: m> [m + 1] |@each> [% |@maybe> % * m |> % + 1]";
const [small, large] = [100, 1000].map((count) => scriptOf(count, PIPELINE));

export const contest: Contest = {
  contenders: {
    "1,000 pipelines": () => compile(large, "adverbs"),
    "100 pipelines": () => compile(small, "adverbs"),
  },
  // The sizes differ, so only the first function can agree.
  summarize: (code) => (code as string).split("total += ")[0],
};
