// The command and the editor both read the plugin's entry in tsconfig.json, so they agree.
import type { CompilerOptions } from "@pipe-adverbs/disk/tsconfig";
import { checkOptions, type Options } from "@pipe-adverbs/parser/meaning";
import type { TypedTextOptions } from "@pipe-adverbs/typed-text";

export const PLUGIN_NAME = "pipe-adverbs/typescript";

/** The code of an error in the plugin's entry, or in the version of TypeScript. */
export const SETTINGS_ERROR = 100002;

export interface ProjectSettings extends TypedTextOptions, Omit<Options, "topicToken"> {
  /** What is wrong with the plugin's entry. */
  problem?: string;
}

export type { CompilerOptions };

export function pluginEntry({ plugins }: CompilerOptions): { name: string } | undefined {
  const entries: { name: string }[] = Array.isArray(plugins) ? plugins : [];
  return entries.find((plugin) => plugin?.name === PLUGIN_NAME);
}

export function readSettings(options: CompilerOptions): ProjectSettings {
  const defaults = { topicToken: "%", experimentalDecorators: options.experimentalDecorators } as const;
  const entry = Object.fromEntries(
    Object.entries(pluginEntry(options) ?? {}).filter(([key]) => key !== "name"),
  );
  try {
    checkOptions(entry);
    return { ...defaults, ...entry };
  } catch (error) {
    return {
      ...defaults,
      problem: `The "${PLUGIN_NAME}" entry in tsconfig.json is wrong. ${(error as Error).message}`,
    };
  }
}
