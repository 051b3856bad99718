// The tsserver plugin. Volar gives TypeScript the typed text, and ./editor maps the requests.
import { assertToolVersion } from "@pipe-adverbs/parser/tool-version";
import type { Language } from "@volar/language-core";
import { createLanguageServicePlugin } from "@volar/typescript/lib/quickstart/createLanguageServicePlugin";
import type ts from "typescript";
import { callHierarchyRequests } from "./editor/call-hierarchy";
import { completionRequests } from "./editor/completions";
import { diagnosticRequests, refusingService } from "./editor/diagnostics";
import type { Editor } from "./editor/editor";
import { fixRequests } from "./editor/fixes";
import { hintRequests } from "./editor/hints";
import { navigationRequests } from "./editor/navigation";
import { pasteRequests } from "./editor/paste";
import { answerSettingsRequest, settingsFor } from "./editor/project-settings";
import { refactorRequests } from "./editor/refactors";
import { syntaxRequests } from "./editor/syntax";
import { topicRequests } from "./editor/topic-requests";
import { createLanguagePlugin, typedTextOf } from "./language";
import { PLUGIN_NAME } from "@pipe-adverbs/typescript-common/settings";

/** Each of these modules answers the requests that Volar's mapping alone gets wrong or leaves out. */
const OVERRIDES = [
  callHierarchyRequests,
  completionRequests,
  diagnosticRequests,
  fixRequests,
  hintRequests,
  navigationRequests,
  pasteRequests,
  refactorRequests,
  syntaxRequests,
];

/** Volar's record of each project's files. A change of tsconfig.json replaces it, though the service stays. */
const languages = new WeakMap<ts.server.Project, Language<string>>();

const createVolarPlugin = createLanguageServicePlugin((typescript, { project }) => ({
  // The project gets its options only after its plugins.
  languagePlugins: [createLanguagePlugin((fileName) => settingsFor(typescript, project, fileName))],
  setup: (language) => languages.set(project, language),
}));

const createPlugin: ts.server.PluginModuleFactory = (modules) => {
  try {
    assertToolVersion(PLUGIN_NAME, "typescript", modules.typescript.version);
  } catch (error) {
    return { create: (info) => refusingService(info, (error as Error).message) };
  }
  const volar = createVolarPlugin(modules);
  return {
    ...volar,
    create(info) {
      const service = volar.create(info);
      if (service === info.languageService) return service;
      const { typescript } = modules;
      const { project } = info;
      const editor: Editor = {
        typescript,
        project,
        unmapped: info.languageService,
        mapped: { ...service },
        language: () => languages.get(project)!,
        typedTextOf: (fileName) =>
          typedTextOf(editor.language(), typescript.server.toNormalizedPath(fileName)),
        settings: (fileName) => settingsFor(typescript, project, fileName),
      };
      Object.assign(service, ...OVERRIDES.map((requests) => requests(editor)));
      if (info.session) answerSettingsRequest(typescript, info.session, project.projectService);
      return Object.assign(service, topicRequests(editor, service));
    },
  };
};

export = createPlugin;
