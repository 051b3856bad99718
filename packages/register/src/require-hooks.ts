// The hooks into the CommonJS loader.
import Module, { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { isFile, isProjectFile } from "./files";
import { load } from "./load";
import { fileAt, isRelative, ownRuntime } from "./resolve";

/** Where the thread of the import hooks leaves a module's compiled source. */
export const COMPILED = "pipe-adverbs.compiled";

interface Compilable {
  _compile(source: string, file: string, format: "commonjs"): void;
  [compiled: symbol]: string | undefined;
}

interface CommonJsLoader {
  _extensions: Record<string, (module: Compilable, file: string) => void>;
  _resolveFilename(
    specifier: string,
    parent?: { filename?: string },
    isMain?: boolean,
    options?: { paths?: string[] },
  ): string;
}

const loader = Module as unknown as CommonJsLoader;

/** Needed on every Node, since a `resolve` hook is not told the `paths` of `require.resolve`. */
export function hookRequireResolution(): void {
  const resolveFilename = loader._resolveFilename;
  loader._resolveFilename = function (specifier, parent, isMain, options) {
    const file = parent?.filename;
    const target =
      file && isProjectFile(file) ? redirect(specifier, options?.paths ?? [dirname(file)]) : undefined;
    return resolveFilename.call(this, target ?? specifier, parent, isMain, options);
  };
}

export function redirect(specifier: string, folders: string[]): string | undefined {
  const runtime = ownRuntime(specifier);
  if (runtime) return createRequire(__filename).resolve(runtime);
  if (!isRelative(specifier) || !Array.isArray(folders)) return undefined;
  // `./a/` and `.` can only be folders.
  const suffix = /(^|\/)\.{0,2}$/.test(specifier) ? "/" : "";
  for (const folder of folders) {
    const path = resolve(folder, specifier) + suffix;
    const found = fileAt(path) ?? (isFile(join(path, "package.json")) ? path : undefined);
    if (found) return found;
  }
  return undefined;
}

/** For a Node without a sound `module.registerHooks`. */
export function hookRequireLoading(): void {
  // An extension without a handler of its own goes to that of ".js".
  for (const [extension, loadAsUsual] of Object.entries(loader._extensions)) {
    loader._extensions[extension] = (module, file) => {
      // No hook sees what a required ES module imports, so it too becomes CommonJS.
      const source =
        module[Symbol.for(COMPILED)] ?? (isProjectFile(file) ? load(file, "commonjs")?.source : undefined);
      if (source === undefined) loadAsUsual(module, file);
      else module._compile(source, file, "commonjs");
    };
  }
}
