// The tsserver plugin.
import type { Language } from "@volar/language-core";
import { createLanguageServicePlugin } from "@volar/typescript/lib/quickstart/createLanguageServicePlugin";
import type ts from "typescript";
import { createLanguagePlugin } from "./language";
import { serviceOverrides } from "./service";
import { readSettings } from "./settings";

/** Each project gets a new one whenever its tsconfig.json changes, but keeps its service. */
const languages = new WeakMap<ts.server.Project, Language<string>>();

const createVolarPlugin = createLanguageServicePlugin((_, { project }) => ({
  // The project gets its options only after its plugins.
  languagePlugins: [createLanguagePlugin(() => readSettings(project.getCompilerOptions()))],
  setup: (language) => languages.set(project, language),
}));

const createPlugin: ts.server.PluginModuleFactory = (modules) => {
  const volar = createVolarPlugin(modules);
  return {
    ...volar,
    create(info) {
      const service = volar.create(info);
      if (service === info.languageService) return service;
      return Object.assign(
        service,
        serviceOverrides(info, service, () => languages.get(info.project)!),
      );
    },
  };
};

export = createPlugin;
