// An editor also opens files that pipe-tsc never sees: those of no project, and of projects with no entry for us.
import { TOPIC_TOKENS, type TopicToken } from "@pipe-adverbs/parser";
import { pluginEntry, readSettings, type CompilerOptions, type ProjectSettings } from "./settings";

const TYPESCRIPT_CONFIGS = ["tsconfig.json", "jsconfig.json"];
/** The Babel configs that are JSON. One that is a program is never run. */
const BABEL_CONFIGS = [".babelrc", ".babelrc.json", "babel.config.json"];

/** A host's way to the configs. Paths have forward slashes, also on Windows. */
export interface Configs {
  exists(path: string): boolean;
  readJson(path: string): { plugins?: unknown } | undefined;
}

/** Reads the plugin's entry in the options of the file's project, or else the topic token in a Babel config. */
export function editorSettings(
  fileName: string,
  options: CompilerOptions,
  configs: Configs,
): ProjectSettings {
  const settings = readSettings(options);
  const babelConfig = !pluginEntry(options) && nearest(BABEL_CONFIGS, fileName, configs);
  const topicToken = babelConfig ? topicTokenOf(configs.readJson(babelConfig)) : undefined;
  return { ...settings, topicToken: topicToken ?? settings.topicToken };
}

/** The config to go by for a file that no project includes. */
export function nearestTsconfig(fileName: string, configs: Configs): string | undefined {
  return nearest(TYPESCRIPT_CONFIGS, fileName, configs);
}

function nearest(names: string[], fileName: string, configs: Configs): string | undefined {
  const folders = [...fileName.matchAll(/\//g)].map(({ index }) => fileName.slice(0, index + 1)).reverse();
  return folders.flatMap((folder) => names.map((name) => folder + name)).find((path) => configs.exists(path));
}

function topicTokenOf({ plugins }: { plugins?: unknown } = {}): TopicToken | undefined {
  const entries = Array.isArray(plugins) ? plugins : [];
  const entry = entries.find((plugin) => Array.isArray(plugin) && plugin[0] === "pipe-adverbs/babel");
  return TOPIC_TOKENS.find((token) => token === entry?.[1]?.topicToken);
}
