// The hooks into the CommonJS loader.
import Module, { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { SOURCE_EXTENSIONS, isFile, isProjectFile } from "./files";
import type { Format } from "./format";
import { load, type Loaded } from "./load";
import { fileAt, isRelative, ownRuntime } from "./resolve";

/** Where the thread of the import hooks leaves a module's compiled source. */
export const COMPILED = "pipe-adverbs.compiled";

interface Compilable {
  _compile(source: string, file: string, format: Format): void;
  [compiled: symbol]: Loaded | undefined;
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

/** A `resolve` hook cannot do this, since it is not told the `paths` of `require.resolve`. */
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

/** `wanted` is for a Node on which no hook sees what a required ES module imports. */
export function hookRequireLoading(wanted?: "commonjs"): void {
  const handlers = loader._extensions;
  const loadAsJavaScript = handlers[".js"];
  for (const extension of SOURCE_EXTENSIONS) {
    const loadAsUsual = handlers[extension] ?? loadAsJavaScript;
    // nyc wraps the handler that it finds, or else reads the file itself. A hidden one changes no lookup.
    if (!handlers[extension])
      Object.defineProperty(handlers, extension, { writable: true, configurable: true });
    handlers[extension] = (module, file) => {
      const loaded = module[Symbol.for(COMPILED)] ?? (isProjectFile(file) && load(file, wanted));
      if (loaded) module._compile(loaded.source, file, loaded.format);
      else loadAsUsual(module, file);
    };
  }
}
