import { SYNTAX_RULES, checkOptions } from "@pipe-adverbs/babel-plugin-syntax/internal";
import type { OptionRules, SyntaxOptions } from "@pipe-adverbs/babel-plugin-syntax/internal";

export interface Settings {
  runtime: "import" | "global";
  runtimeModule: string;
  optimize: boolean;
}

export interface Options extends SyntaxOptions, Partial<Settings> {}

export const RUNTIME_PACKAGES = ["@pipe-adverbs/runtime", "pipe-adverbs/runtime"];

/** The build renames this to "pipe-adverbs/runtime" in the root package. */
const DEFAULT_RUNTIME = "@pipe-adverbs/runtime";

const RULES: OptionRules<Options> = {
  ...SYNTAX_RULES,
  runtime: ["import", "global"],
  runtimeModule: "string",
  optimize: [true, false],
};

export function withDefaults(options: Options): Settings {
  checkOptions(options, RULES);
  const { runtime = "import", runtimeModule = DEFAULT_RUNTIME, optimize = true } = options;
  return { runtime, runtimeModule, optimize };
}
