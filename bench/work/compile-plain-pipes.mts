import { runInNewContext } from "node:vm";
import { compile, scriptOf } from "../compile.mts";
import type { Contest } from "../contest.mts";

const source = scriptOf(200, "n + 1 |> Math.max(%, 2) |> % * % |> String(%) |> %.length");

export const contest: Contest = {
  contenders: { adverbs: () => compile(source, "adverbs"), "Babel's plugin": () => compile(source, "babel") },
  summarize: (code) => runInNewContext(code as string),
};
