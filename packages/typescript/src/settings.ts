import { TOPIC_TOKENS, type TopicToken } from "@pipe-adverbs/parser";
import type { TypedTextOptions } from "@pipe-adverbs/typed-text";
import type ts from "typescript";

export const PLUGIN_NAME = "pipe-adverbs/typescript";

/** The code of an error in the plugin's entry. */
export const SETTINGS_ERROR = 100002;

/** The options of the Babel plugin. */
interface Entry {
  topicToken?: TopicToken;
  runtime?: "import" | "global";
  runtimeModule?: string;
  optimize?: boolean;
}

export interface Settings extends TypedTextOptions, Omit<Entry, "topicToken"> {
  /** What is wrong with the plugin's entry. */
  problem?: string;
}

/** The valid values of each option. */
const RULES: Record<keyof Entry, readonly unknown[] | "string"> = {
  topicToken: TOPIC_TOKENS,
  runtime: ["import", "global"],
  runtimeModule: "string",
  optimize: [true, false],
};

/** The command and the editor both read the plugin's entry in tsconfig.json, so they agree. */
export function readSettings({ plugins, experimentalDecorators }: ts.CompilerOptions): Settings {
  const entries = Array.isArray(plugins) ? (plugins as (Entry & { name?: string })[]) : [];
  const entry = entries.find((plugin) => plugin?.name === PLUGIN_NAME) ?? {};
  const problem = Object.entries(entry).map(problemWith).find(Boolean);
  if (problem) {
    return {
      topicToken: "%",
      experimentalDecorators,
      problem: `The "${PLUGIN_NAME}" entry in tsconfig.json ${problem}`,
    };
  }
  const { topicToken = "%", runtime, runtimeModule, optimize } = entry;
  return { topicToken, runtime, runtimeModule, optimize, experimentalDecorators };
}

function problemWith([option, value]: [string, unknown]): string | undefined {
  if (option === "name") return undefined;
  if (!Object.hasOwn(RULES, option)) {
    return `has the unknown option "${option}". The options are ${quoted(Object.keys(RULES))}.`;
  }
  const rule = RULES[option as keyof Entry];
  if (rule === "string" ? typeof value === "string" && value !== "" : rule.includes(value)) return undefined;
  const advice = rule === "string" ? "Use the name of a module." : `Use one of ${quoted(rule)}.`;
  return `has the ${option} ${JSON.stringify(value)}. ${advice}`;
}

function quoted(values: readonly unknown[]): string {
  return values.map((value) => JSON.stringify(value)).join(", ");
}
