import { transformSync, type PluginItem } from "@babel/core";
import { numbers } from "./contest.mts";

const PLUGINS = {
  none: [],
  adverbs: ["@pipe-adverbs/transform"],
  babel: [["@babel/plugin-proposal-pipeline-operator", { proposal: "hack", topicToken: "%" }]],
} satisfies Record<string, PluginItem[]>;

export function compile(source: string, plugin: keyof typeof PLUGINS): string {
  return transformSync(source, {
    configFile: false,
    babelrc: false,
    compact: false,
    plugins: PLUGINS[plugin],
  })!.code!;
}

/** A script of `count` functions, each of which `returns` a pipeline. It ends with the sum of their results. */
export function scriptOf(count: number, returns: string): string {
  const functions = numbers(count).map(
    (index) => `function f${index}(n) { return ${returns}; }\ntotal += f${index}(${index});`,
  );
  return `let total = 0;\n${functions.join("\n")}\ntotal;`;
}
