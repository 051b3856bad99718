// A file's settings in tsserver.
import { editorSettings, nearestTsconfig } from "@pipe-adverbs/typescript-common/editor-settings";
import type { ProjectSettings } from "@pipe-adverbs/typescript-common/settings";
import type ts from "typescript";

export function settingsFor(
  typescript: typeof ts,
  project: ts.server.Project,
  fileName: string,
): ProjectSettings {
  const { sys, server } = typescript;
  const path = server.toNormalizedPath(fileName);
  const readJson = (config: string) => typescript.readConfigFile(config, sys.readFile).config;
  const configs = { exists: sys.fileExists, readJson };

  let options = project.getCompilerOptions();
  // In VS Code's syntax server, which reads no tsconfig.json, every project is an inferred one.
  const config = project.projectKind === server.ProjectKind.Inferred && nearestTsconfig(path, configs);
  if (config) {
    const withoutFiles = { ...sys, readDirectory: () => [] };
    // TypeScript asserts forward slashes, which `node:path` would not keep on Windows.
    const folder = config.replace(/[^/]*$/, "");
    options = typescript.parseJsonConfigFileContent(readJson(config), withoutFiles, folder).options;
  }
  return editorSettings(path, options, configs);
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
