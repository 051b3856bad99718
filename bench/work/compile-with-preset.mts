import { runInNewContext } from "node:vm";
import { PLAIN_PIPES, compile } from "../compile.mts";
import type { Contest } from "../contest.mts";

export const contest: Contest = {
  contenders: {
    adverbs: () => compile(PLAIN_PIPES, "adverbs", ["@babel/preset-env"]),
    "Babel's plugin": () => compile(PLAIN_PIPES, "babel", ["@babel/preset-env"]),
  },
  summarize: (code) => runInNewContext(code as string),
};
