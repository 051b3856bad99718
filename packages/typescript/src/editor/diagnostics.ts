// A file's errors and suggestions in the editor.
import { mayContainPipes } from "@pipe-adverbs/parser";
import type ts from "typescript";
import { syntaxErrors, toSource, typeErrors } from "../diagnostics";
import { createError } from "../in-file";
import { SETTINGS_ERROR } from "@pipe-adverbs/typescript-common/settings";
import type { Editor, Requests } from "./editor";
import { writtenSpan } from "./positions";

/** The requests, with one that tsserver makes for long files and that TypeScript does not declare. */
interface RegionRequests extends Requests {
  getRegionSemanticDiagnostics?(fileName: string, ranges: ts.TextRange[]): unknown;
}

export function diagnosticRequests({
  unmapped,
  mapped,
  language,
  typedTextOf,
  settings,
}: Editor): RegionRequests {
  const sourceFile = (fileName: string): ts.SourceFile => unmapped.getProgram()!.getSourceFile(fileName)!;

  return {
    getSyntacticDiagnostics(fileName) {
      const found = unmapped.getSyntacticDiagnostics(fileName);
      const file = sourceFile(fileName);
      const problem = mayContainPipes(typedTextOf(fileName)?.source ?? "") && settings(fileName).problem;
      if (problem) return [{ ...createError(SETTINGS_ERROR, problem), file, start: 0, length: 0 }];
      return syntaxErrors(language(), file, found);
    },

    getSemanticDiagnostics(fileName) {
      const found = unmapped.getSemanticDiagnostics(fileName);
      return typeErrors(language(), sourceFile(fileName), found);
    },

    // A preview of the visible lines, which may be left out. The check of the whole file follows.
    getRegionSemanticDiagnostics(fileName, ranges) {
      if (typedTextOf(fileName)) return undefined;
      return (mapped as RegionRequests).getRegionSemanticDiagnostics?.(fileName, ranges);
    },

    getSuggestionDiagnostics(fileName) {
      const file = typedTextOf(fileName);
      const found = unmapped.getSuggestionDiagnostics(fileName);
      return toSource(language(), file ? found.filter((hint) => writtenSpan(file, hint)) : found);
    },

    // `compileOnSave` must not write the typed text, which has the right types and the wrong behaviour.
    getEmitOutput(fileName, onlyDeclarations, ...rest) {
      if (typedTextOf(fileName) && !onlyDeclarations)
        return { emitSkipped: true, outputFiles: [], diagnostics: [] };
      return mapped.getEmitOutput(fileName, onlyDeclarations, ...rest);
    },
  };
}

/** For a TypeScript that we cannot use. Nobody reads tsserver's log, so each file that draws errors for its pipes says why. */
export function refusingService(
  { languageService, project }: ts.server.PluginCreateInfo,
  reason: string,
): ts.LanguageService {
  project.projectService.logger.info(reason);
  return {
    ...languageService,
    getSyntacticDiagnostics(fileName) {
      const found = languageService.getSyntacticDiagnostics(fileName);
      const file = found[0]?.file;
      if (!file || !mayContainPipes(file.text)) return found;
      return [{ ...createError(SETTINGS_ERROR, reason), file, start: 0, length: 0 }, ...found];
    },
  };
}
