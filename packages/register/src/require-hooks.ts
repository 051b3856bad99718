// For `require`, on a Node without a sound `module.registerHooks`.
import Module from "node:module";
import { pathToFileURL } from "node:url";
import { compile } from "./compile";
import { isProjectFile } from "./files";
import { redirect } from "./resolve";

interface Compilable {
  _compile(source: string, file: string, format: "commonjs"): void;
}

interface CommonJsLoader {
  _extensions: Record<string, (module: Compilable, file: string) => void>;
  _resolveFilename(specifier: string, parent?: { filename?: string }, ...rest: unknown[]): string;
}

export function hookRequire(): void {
  const loader = Module as unknown as CommonJsLoader;

  const resolveFilename = loader._resolveFilename;
  loader._resolveFilename = function (specifier, parent, ...rest) {
    const parentURL = parent?.filename ? pathToFileURL(parent.filename).href : undefined;
    return resolveFilename.call(
      this,
      redirect({ specifier, parentURL }, "require").specifier,
      parent,
      ...rest,
    );
  };

  // An extension without a handler of its own goes to that of ".js".
  for (const [extension, load] of Object.entries(loader._extensions)) {
    loader._extensions[extension] = (module, file) => {
      // No hook sees what a required ES module imports, so it too becomes CommonJS.
      const compiled = isProjectFile(file) && compile(file, "commonjs");
      if (compiled) module._compile(compiled.source, file, "commonjs");
      else load(module, file);
    };
  }
}
