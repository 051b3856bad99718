// The files that TypeScript reads to make declarations. A bundler's own list lacks those that give only types.
import { dirname } from "node:path";
import { ts } from "@ts-morph/common";
import { isInstalled } from "../files";
import type { Maker } from "./maker";

export interface SourceFile {
  path: string;
  text: string;
}

/** A fault in the config is left for the tool itself to report. */
export function compilerOptionsFor({ tsconfig, entries }: Maker): ts.CompilerOptions {
  const path = tsconfig ?? ts.findConfigFile(dirname(entries[0]), ts.sys.fileExists);
  const host = { ...ts.sys, readDirectory: () => [], onUnRecoverableConfigFileDiagnostic() {} };
  return (path && ts.getParsedCommandLineOfConfigFile(path, undefined, host)?.options) || {};
}

/** The user's files that the entries lead to. `importsIn` gives the part of a file whose imports count. */
export function filesFrom(
  entries: string[],
  options: ts.CompilerOptions,
  importsIn: (file: SourceFile) => string,
): SourceFile[] {
  const files = new Map<string, SourceFile>();
  const readsJavaScript = options.allowJs ?? options.checkJs;

  function add(specifier: string, importer: string): void {
    const path = resolveImport(specifier, importer, options);
    if (!path || files.has(path) || isInstalled(path)) return;
    if (/\.[cm]?jsx?$/.test(path) && !readsJavaScript) return;
    files.set(path, { path, text: ts.sys.readFile(path) ?? "" });
  }

  for (const entry of entries) add(entry, entry);
  // The loop also meets the files that it adds.
  for (const file of files.values())
    for (const { fileName } of ts.preProcessFile(importsIn(file)).importedFiles) add(fileName, file.path);
  return [...files.values()];
}

/** TypeScript looks for "a.vue" as "a.vue.ts". Tools that make declarations for Vue tell it that there is one. */
const asComponent = (path: string): string => path.replace(/(?<=\.vue)\.ts$/, "");

function resolveImport(specifier: string, importer: string, options: ts.CompilerOptions): string | undefined {
  const { resolvedModule } = ts.resolveModuleName(
    specifier,
    importer,
    { ...options, module: ts.ModuleKind.Preserve, moduleResolution: ts.ModuleResolutionKind.Bundler },
    { ...ts.sys, fileExists: (path) => ts.sys.fileExists(asComponent(path)) },
  );
  return resolvedModule && asComponent(resolvedModule.resolvedFileName);
}
