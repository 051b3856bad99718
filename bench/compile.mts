import { transformSync, type PluginItem } from "@babel/core";
import { numbers } from "./contest.mts";

const PLUGINS = {
  none: [],
  adverbs: ["@pipe-adverbs/transform"],
  babel: [["@babel/plugin-proposal-pipeline-operator", { proposal: "hack", topicToken: "%" }]],
} satisfies Record<string, PluginItem[]>;

export function compile(source: string, plugin: keyof typeof PLUGINS, presets: PluginItem[] = []): string {
  return transformSync(source, {
    configFile: false,
    babelrc: false,
    compact: false,
    plugins: PLUGINS[plugin],
    presets,
  })!.code!;
}

/** A script of `count` functions, each of which `returns` a pipeline. It ends with the sum of their results. */
export function scriptOf(count: number, returns: string): string {
  const functions = numbers(count).map(
    (index) => `function f${index}(n) { return ${returns}; }\ntotal += f${index}(${index});`,
  );
  return `let total = 0;\n${functions.join("\n")}\ntotal;`;
}

export const PLAIN_PIPES = scriptOf(200, "n + 1 |> Math.max(%, 2) |> % * % |> String(%) |> %.length");
