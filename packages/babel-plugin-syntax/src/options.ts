import { TOPIC_TOKENS, type TopicToken } from "@pipe-adverbs/parser";

export const SUPPORTED_BABEL = "^7.25.0 || ^8.0.0-0";

export interface SyntaxOptions {
  topicToken?: TopicToken;
}

/** The valid values of an option, or "string" for any text. */
export type OptionRules<Options> = Record<keyof Options, readonly unknown[] | "string">;

export const SYNTAX_RULES: OptionRules<SyntaxOptions> = { topicToken: TOPIC_TOKENS };

export function checkOptions<Options extends object>(options: Options, rules: OptionRules<Options>): void {
  const list = (values: readonly unknown[]): string =>
    values.map((value) => JSON.stringify(value)).join(", ");

  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(rules, name)) {
      throw new Error(`pipe-adverbs has no option "${name}". The options are ${list(Object.keys(rules))}.`);
    }
    const rule: readonly unknown[] | "string" = rules[name as keyof Options];
    const isValid = rule === "string" ? typeof value === "string" && value !== "" : rule.includes(value);
    if (isValid || value === undefined) continue;
    const expected = rule === "string" ? "a string that is not empty" : `one of ${list(rule)}`;
    throw new Error(`The pipe-adverbs option "${name}" must be ${expected}, but is ${list([value])}.`);
  }
}
