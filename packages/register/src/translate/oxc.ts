// The quick way to strip types and JSX. It declines each file that Oxc would get wrong or leave unfinished.
import { createRequire } from "node:module";
import type * as Oxc from "oxc-transform" with { "resolution-mode": "import" };
import type { ModuleFormat } from "@pipe-adverbs/parser/meaning";
import { isJsxFile, isTypeScriptFile } from "@pipe-adverbs/parser/meaning/dialects";
import type { Job, MappedCode, Unpiped } from "./job";
import { mayMatch } from "./may-match";
import { settingsFor } from "./settings";

const oxc = loadBinding();

/**
 * The package's own loader is an ES module, which Node 22 cannot `require` on the thread of the import hooks.
 * It only passes on the exports of a native binding, so this finds that. The tests of "a compiler loads
 * only for a file that needs it" guard it. Gives nothing on a platform that has no binding installed.
 */
function loadBinding(): typeof Oxc | undefined {
  const fromOxc = createRequire(createRequire(__filename).resolve("oxc-transform"));
  const names = Object.keys(fromOxc("./package.json").optionalDependencies);
  for (const name of names.filter((name) => name.includes(`-${process.platform}-${process.arch}`))) {
    try {
      return fromOxc(name);
    } catch {
      // It is not installed, or it is for another C library.
    }
  }
  return undefined;
}

// Oxc prints a decorator or an `accessor` as it is, and drops a decorator with its field if that has no value.
const DECORATOR_OR_ACCESSOR = /(?<![\w"'`])@|\baccessor\s/;

// In an ES module, Oxc makes the first a call of a `require` that is not there. The second must run last.
const IMPORT_OR_EXPORT_EQUALS = /\bimport\s+\S+?\s*=\s*require\b|\bexport\s*=/;

const countHints = (code: string): number => code.split("istanbul ignore").length - 1;

const languageOf = (file: string) =>
  `${isTypeScriptFile(file) ? "ts" : "js"}${isJsxFile(file) ? "x" : ""}` as const;

/**
 * Gives nothing for a file that needs TypeScript's own compiler. A module keeps its `import` and `export`, even
 * if it is to run as CommonJS. The map leads to the unpiped code.
 */
export function stripWithOxc(unpiped: Unpiped, job: Job): MappedCode | undefined {
  const { isModule } = unpiped;
  const settings = settingsFor(unpiped, job);
  if (!oxc || (isModule && IMPORT_OR_EXPORT_EQUALS.test(unpiped.code)) || settings.keepsImportedModules)
    return undefined;
  if (mayMatch(DECORATOR_OR_ACCESSOR, unpiped.code)) return undefined;

  const { code, map, errors, helpersUsed } = oxc.transformSync(job.file, unpiped.code, {
    lang: languageOf(job.file),
    sourceType: isModule ? "module" : "commonjs",
    sourcemap: true,
    target: `node${process.versions.node}`,
    assumptions: { setPublicClassFields: !settings.definesFields },
    typescript: {
      // Oxc misreads a name from another block of a namespace, and a variable that a namespace exports.
      allowNamespaces: false,
      // As under `tsc`, a member may be used before its `const enum` is declared.
      optimizeConstEnums: true,
      onlyRemoveTypeImports: settings.keepsImportedNames,
      removeClassFieldsWithoutInitializer: !settings.definesFields,
    },
    jsx: {
      ...(settings.jsx === "react"
        ? { runtime: "classic", pragma: settings.jsxFactory, pragmaFrag: settings.jsxFragmentFactory }
        : { importSource: settings.jsxImportSource, development: settings.jsx === "react-jsxdev" }),
      throwIfNamespace: false,
    },
  });
  const isFinished =
    errors.length === 0 &&
    Object.keys(helpersUsed).length === 0 &&
    // Oxc drops a comment in some places.
    (!settings.keepsHints || countHints(code) === countHints(unpiped.code));
  if (!isFinished) return undefined;
  if (isModule || !settings.isStrict) return { code, map };
  return {
    code: `"use strict";\n${code.replace(/^#!/, "//")}`,
    map: { ...map!, mappings: `;${map!.mappings}` },
  };
}

/** The file as JavaScript with all its imports, to be looked at and never run. Gives nothing if it has a fault. */
export function withoutTypes({ file, text }: Job): string | undefined {
  const result = oxc?.transformSync(file, text, {
    lang: languageOf(file),
    sourceType: "unambiguous",
    typescript: { onlyRemoveTypeImports: true },
    jsx: { runtime: "classic", throwIfNamespace: false },
  });
  return result?.errors.length === 0 ? result.code : undefined;
}

/** The first reason that Node would refuse this JavaScript. */
export function findSyntaxError(
  code: string,
  format: ModuleFormat,
): { reason: string; offset: number } | undefined {
  const { errors = [] } = oxc?.transformSync("output.js", code, { sourceType: format }) ?? {};
  const error = errors.find(({ severity }) => (severity as string) === "Error");
  if (!error) return undefined;
  // Oxc counts in bytes.
  const offset = Buffer.from(code).toString("utf8", 0, error.labels.at(-1)?.start ?? 0).length;
  return { reason: error.message, offset };
}
