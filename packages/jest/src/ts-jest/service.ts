// A language service for files with pipes. It checks their typed text, which has the types of the source
// but must never run. So a twin, which sees one file as its compiled text, writes that file's JavaScript.
import { assertToolVersion } from "@pipe-adverbs/parser/tool-version";
import { normalize } from "node:path";
import type ts from "typescript";
import { toSource } from "./diagnostics";
import type { Scripts } from "./scripts";

export function createService(
  typescript: typeof ts,
  host: ts.LanguageServiceHost,
  registry: ts.DocumentRegistry | undefined,
  scripts: Scripts,
): ts.LanguageService {
  function serviceWith(compiledFile: () => string | undefined): ts.LanguageService {
    const isCompiled = (fileName: string): boolean => normalize(fileName) === compiledFile();
    const ourHost: ts.LanguageServiceHost = {
      ...host,
      // TypeScript would count errors that are untrue of the source. ts-jest stops at the true ones.
      getCompilationSettings: () => ({ ...host.getCompilationSettings(), noEmitOnError: false }),
      getProjectVersion: () => `${host.getProjectVersion?.()} ${compiledFile()}`,
      getScriptVersion: (fileName) => `${scripts.get(fileName)?.version} ${isCompiled(fileName)}`,
      getScriptSnapshot(fileName) {
        const script = scripts.get(fileName);
        if (!script) return undefined;
        const text = isCompiled(fileName) ? scripts.runnableText(fileName, script) : script.typed?.text;
        return typescript.ScriptSnapshot.fromString(text ?? script.source);
      },
    };
    return typescript.createLanguageService(ourHost, registry);
  }

  let emitted: string | undefined;
  const checker = serviceWith(() => undefined);
  const twin = serviceWith(() => emitted);
  let active = checker;

  function errorsIn(fileName: string, kind: "syntaxErrors" | "typeErrors", found: ts.Diagnostic[]) {
    if (scripts.havePipes)
      assertToolVersion("Without `isolatedModules`, ts-jest with pipes", "typescript", typescript.version);
    return toSource(found, checker.getProgram()!.getSourceFile(fileName)!, kind, scripts);
  }

  return {
    ...checker,
    // ts-jest asks at once, for the sake of custom AST transformers. A run from Jest's cache needs no program.
    getProgram: () =>
      new Proxy({} as ts.Program, { get: (_, key) => Reflect.get(active.getProgram()!, key) }),
    getSyntacticDiagnostics: (fileName) =>
      errorsIn(fileName, "syntaxErrors", checker.getSyntacticDiagnostics(fileName)),
    getSemanticDiagnostics: (fileName) =>
      errorsIn(fileName, "typeErrors", checker.getSemanticDiagnostics(fileName)),
    getEmitOutput(fileName, ...rest) {
      active = scripts.get(fileName)?.typed ? twin : checker;
      emitted = normalize(fileName);
      return active.getEmitOutput(fileName, ...rest);
    },
  };
}
