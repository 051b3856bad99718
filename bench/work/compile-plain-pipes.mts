import { runInNewContext } from "node:vm";
import { PLAIN_PIPES, compile } from "../compile.mts";
import type { Contest } from "../contest.mts";

export const contest: Contest = {
  contenders: {
    adverbs: () => compile(PLAIN_PIPES, "adverbs"),
    "Babel's plugin": () => compile(PLAIN_PIPES, "babel"),
  },
  summarize: (code) => runInNewContext(code as string),
};
