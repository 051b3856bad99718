// The hooks into the CommonJS loader.
import { SCRIPT_EXTENSIONS, isTypeScriptFile } from "@pipe-adverbs/parser/meaning/dialects";
import Module, { createRequire } from "node:module";
import { types } from "node:util";
import { isProjectFile } from "./files";
import type * as Load from "./load";
import { redirect } from "./resolve";
import type { Translation } from "./translate/job";

/** Where the thread of the import hooks leaves a module's compiled source. */
export const COMPILED = "pipe-adverbs.compiled";

interface Compilable extends Module {
  _compile(source: string, file: string, format: Translation["format"]): void;
  [compiled: symbol]: Translation | undefined;
}

interface CommonJsLoader {
  _extensions: Record<string, (module: Compilable, file: string) => void>;
  _load(specifier: string, parent?: { filename?: string }, ...rest: unknown[]): unknown;
  _resolveFilename(
    specifier: string,
    parent?: { filename?: string },
    isMain?: boolean,
    options?: { paths?: string[] },
  ): string;
}

const loader = Module as unknown as CommonJsLoader;

const lazily = createRequire(__filename);

/** A program of ES modules may never need it on this thread. */
const load: typeof Load.load = (...args) => (lazily("./load") as typeof Load).load(...args);

/** A `resolve` hook cannot do this, since it is not told the `paths` of `require.resolve`. */
export function hookRequireResolution(): void {
  const resolveFilename = loader._resolveFilename;
  loader._resolveFilename = function (specifier, parent, isMain, options) {
    const file = parent?.filename;
    const target = file && isProjectFile(file) ? redirect(specifier, file, options?.paths) : undefined;
    return resolveFilename.call(this, target ?? specifier, parent, isMain, options);
  };

  // Node remembers what a request meant in a folder, but it may mean another file to TypeScript than to JavaScript.
  const loadModule = loader._load;
  loader._load = function (specifier, parent, ...rest) {
    const file = parent?.filename;
    const target =
      file && isTypeScriptFile(file) && isProjectFile(file) ? redirect(specifier, file) : undefined;
    return loadModule.call(this, target ?? specifier, parent, ...rest);
  };
}

export function hookRequireLoading({ forcesCommonJs }: { forcesCommonJs: boolean }): void {
  const handlers = loader._extensions;
  const loadAsJavaScript = handlers[".js"];
  for (const extension of SCRIPT_EXTENSIONS) {
    const loadAsUsual = handlers[extension] ?? loadAsJavaScript;
    // nyc wraps the handler that it finds, or else reads the file itself. A hidden one changes no lookup.
    if (!handlers[extension])
      Object.defineProperty(handlers, extension, { writable: true, configurable: true });
    handlers[extension] = (module, file) => {
      const loaded = module[Symbol.for(COMPILED)] ?? (isProjectFile(file) && load(file, forcesCommonJs));
      if (!loaded) return loadAsUsual(module, file);
      // For a file that it only lists, nyc passes an object with nothing but `_compile`.
      if (loaded.format !== loaded.ownFormat && module instanceof Module) importAsNodeDoes(module, file);
      module._compile(loaded.source, file, loaded.format);
    };
  }
}

const exportsOfEsModules = new WeakSet<object>();

/**
 * Prepares an ES module that runs as CommonJS. To a .mjs or .mts file, the default export of CommonJS is all of
 * `module.exports`, but converted code would take `exports.default` from a module that sets `__esModule`.
 */
function importAsNodeDoes(module: Compilable, file: string): void {
  exportsOfEsModules.add(module.exports);
  if (!/\.m[jt]s$/.test(file)) return;
  const requireAsUsual = module.require.bind(module);
  module.require = (specifier) => {
    const found = requireAsUsual(specifier);
    if (!found?.__esModule || exportsOfEsModules.has(found) || types.isModuleNamespaceObject(found))
      return found;
    return new Proxy(found, { get: (_, key) => (key === "default" ? found : found[key]) });
  };
}
