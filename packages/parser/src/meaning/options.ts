// The options that every tool takes, from a Babel config, a tsconfig.json, a flag or a call.
import { TOPIC_TOKENS, type TopicToken } from "../ast";

export interface Settings {
  topicToken: TopicToken;
  /** Whether compiled code imports the runtime, or finds it in the global `Adverb`. */
  runtime: "import" | "global";
  runtimeModule: string;
  optimize: boolean;
}

export type Options = Partial<Settings>;

/** The names of the runtime's two entries, in the scoped packages and in the root package. */
export const RUNTIME_PACKAGES = ["@pipe-adverbs/runtime", "pipe-adverbs/runtime"];
export const CONTEXT_PACKAGES = ["@pipe-adverbs/runtime/contexts", "pipe-adverbs/contexts"];

/** The line that a message tells the user to add. */
export const importOfModifier = (name: string): string => `import { ${name} } from "pipe-adverbs/contexts";`;

/** The build renames this to "pipe-adverbs/runtime" in the root package. */
const DEFAULT_RUNTIME = "@pipe-adverbs/runtime";

/** The valid values of each option. Null stands for any string that is not empty. */
const VALID_VALUES: Record<keyof Settings, readonly unknown[] | null> = {
  topicToken: TOPIC_TOKENS,
  runtime: ["import", "global"],
  runtimeModule: null,
  optimize: [true, false],
};

export const OPTION_NAMES = Object.keys(VALID_VALUES) as (keyof Settings)[];

/** Throws if `options` has a wrong value, or a name other than `names`. */
export function checkOptions(options: object, names: readonly (keyof Settings)[] = OPTION_NAMES): void {
  const list = (values: readonly unknown[]): string =>
    values.map((value) => JSON.stringify(value)).join(", ");

  for (const [name, value] of Object.entries(options) as [keyof Settings, unknown][]) {
    if (!names.includes(name))
      throw new Error(`pipe-adverbs has no option "${name}". The options are ${list(names)}.`);
    const valid = VALID_VALUES[name];
    if (value === undefined || (valid ? valid.includes(value) : typeof value === "string" && value)) continue;
    const expected = valid ? `one of ${list(valid)}` : "a string that is not empty";
    throw new Error(`The pipe-adverbs option "${name}" must be ${expected}, but is ${list([value])}.`);
  }
}

/** Checks the options, and fills in those that are missing. */
export function withDefaults(options: Options): Settings {
  checkOptions(options);
  const { topicToken = "%", runtime = "import", runtimeModule = DEFAULT_RUNTIME, optimize = true } = options;
  return { topicToken, runtime, runtimeModule, optimize };
}
