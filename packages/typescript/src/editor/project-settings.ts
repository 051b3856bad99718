// An editor also opens files that pipe-tsc never sees, and VS Code's syntax server reads no tsconfig.json.
import { TOPIC_TOKENS, type TopicToken } from "@pipe-adverbs/parser";
import type ts from "typescript";
import { pluginEntry, readSettings, type ProjectSettings } from "../settings";

const TYPESCRIPT_CONFIGS = ["tsconfig.json", "jsconfig.json"];
/** The Babel configs that are JSON. One that is a program is never run. */
const BABEL_CONFIGS = [".babelrc", ".babelrc.json", "babel.config.json"];

/** Reads the plugin's entry for the file's project, or else the topic token in a Babel config. */
export function settingsFor(
  typescript: typeof ts,
  project: ts.server.Project,
  fileName: string,
): ProjectSettings {
  const { sys, server } = typescript;
  const nearest = (names: string[]): string | undefined =>
    foldersAbove(server.toNormalizedPath(fileName))
      .flatMap((folder) => names.map((name) => folder + name))
      .find(sys.fileExists);
  const read = (config: string) => typescript.readConfigFile(config, sys.readFile).config;

  let options = project.getCompilerOptions();
  const config = project.projectKind === server.ProjectKind.Inferred && nearest(TYPESCRIPT_CONFIGS);
  if (config) {
    const withoutFiles = { ...sys, readDirectory: () => [] };
    options = typescript.parseJsonConfigFileContent(
      read(config),
      withoutFiles,
      foldersAbove(config)[0],
    ).options;
  }
  const settings = readSettings(options);
  if (pluginEntry(options)) return settings;

  const babelConfig = nearest(BABEL_CONFIGS);
  return { ...settings, topicToken: (babelConfig && topicTokenOf(read(babelConfig))) || settings.topicToken };
}

const answering = new WeakSet<ts.server.Session>();

/** Tells the VS Code extension a file's settings. */
export function answerSettingsRequest(
  typescript: typeof ts,
  session: ts.server.Session,
  projects: ts.server.ProjectService,
): void {
  if (answering.has(session)) return;
  answering.add(session);
  session.addProtocolHandler("_pipeAdverbsSettings", (request) => {
    const file = typescript.server.toNormalizedPath(request.arguments.file);
    const project = projects.getDefaultProjectForFile(file, true);
    return { response: project && settingsFor(typescript, project, file), responseRequired: true };
  });
}

function topicTokenOf({ plugins }: { plugins?: unknown } = {}): TopicToken | undefined {
  const entries = Array.isArray(plugins) ? plugins : [];
  const entry = entries.find((plugin) => Array.isArray(plugin) && plugin[0] === "pipe-adverbs/babel");
  return TOPIC_TOKENS.find((token) => token === entry?.[1]?.topicToken);
}

/** Nearest first, each ending in a slash. TypeScript asserts forward slashes, which `node:path` would not keep on Windows. */
function foldersAbove(path: string): string[] {
  return [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index + 1)).reverse();
}
