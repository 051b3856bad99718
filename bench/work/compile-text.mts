import { runInNewContext } from "node:vm";
import { transformSync } from "@babel/core";
import { compile } from "pipe-adverbs/compile";
import { Adverb } from "pipe-adverbs/runtime";
import { scriptOf } from "../compile.mts";
import { numbers, type Contest } from "../contest.mts";

const options = { runtime: "global" } as const;
const FILES = numbers(20).map((index) => scriptOf(10, `n |@maybe> % + ${index} |> Math.max(%, 2)`));

/** What a bundler asks of each: the code of many small files, with source maps. */
export const contest: Contest = {
  contenders: {
    compile: () => FILES.map((text) => compile(text, options).code),
    "Babel plugin": () =>
      FILES.map(
        (text) =>
          transformSync(text, {
            configFile: false,
            babelrc: false,
            sourceMaps: true,
            plugins: [["@pipe-adverbs/transform", options]],
          })!.code,
      ),
  },
  summarize: (codes) => (codes as string[]).map((code) => runInNewContext(code, { Adverb })),
};
