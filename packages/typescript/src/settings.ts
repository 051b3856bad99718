import { TOPIC_TOKENS, type TopicToken } from "@pipe-adverbs/parser";
import type ts from "typescript";
import type { LowerOptions } from "./lowering/lower";

const PLUGIN_NAME = "pipe-adverbs/typescript";

export interface Settings extends LowerOptions {
  /** What is wrong with the plugin's entry. */
  problem?: string;
}

/** The command and the editor both read the plugin's entry in tsconfig.json, so they agree. */
export function readSettings({ plugins, experimentalDecorators }: ts.CompilerOptions): Settings {
  const entries = Array.isArray(plugins) ? (plugins as { name?: string; topicToken?: TopicToken }[]) : [];
  const entry = entries.find((plugin) => plugin?.name === PLUGIN_NAME) ?? {};
  const { topicToken = "%" } = entry;
  const unknown = Object.keys(entry).find((key) => key !== "name" && key !== "topicToken");
  const refuse = (problem: string): Settings => ({
    topicToken: "%",
    experimentalDecorators,
    problem: `The "${PLUGIN_NAME}" entry in tsconfig.json ${problem}`,
  });
  if (unknown) return refuse(`has the unknown option "${unknown}". The only option is "topicToken".`);
  if (!TOPIC_TOKENS.includes(topicToken)) {
    const valid = TOPIC_TOKENS.map((token) => `"${token}"`).join(", ");
    return refuse(`has the topicToken ${JSON.stringify(topicToken)}. Use one of ${valid}.`);
  }
  return { topicToken, experimentalDecorators };
}
