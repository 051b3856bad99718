// Compiles a file's pipes: with `compile`, or with Babel if the user names a config.
import type * as Babel from "@babel/core";
import { compile } from "@pipe-adverbs/compile";
import { read } from "@pipe-adverbs/compile/internal";
import { isJsxFile, isTypeScriptFile, marked } from "@pipe-adverbs/parser/meaning";
import { createRequire } from "node:module";
import { formatsOf } from "./format";
import type { Job, Unpiped } from "./job";

const CALLER = {
  name: "@pipe-adverbs/register",
  supportsStaticESM: true,
  supportsDynamicImport: true,
  supportsTopLevelAwait: true,
  supportsExportNamespaceFrom: true,
};

export function compilePipes(job: Job): Unpiped {
  if (job.babelConfig) return compileWithBabel(job);
  const { text, file: filename } = job;
  const formats = formatsOf(
    job.declaredFormat === "module" ? undefined : read(text, { filename })?.program,
    job,
  );
  // Babel reads the `export` inside a namespace only as a module, even in a file that has no other.
  const scriptType = isTypeScriptFile(filename) ? undefined : "script";
  const compiled = compile(text, {
    filename,
    format: formats.ownFormat,
    sourceType: formats.isModule ? "module" : scriptType,
    // V8 counts a body that is a function exactly. An inlined one is in a block that has no place in the file.
    optimize: job.coverage !== "v8",
  });
  return { ...compiled, ...formats };
}

function compileWithBabel(job: Job): Unpiped {
  const { text, file: filename, declaredFormat } = job;
  const { parseSync, transformFromAstSync } = createRequire(__filename)("@babel/core") as typeof Babel;
  const options: Babel.TransformOptions = {
    filename,
    configFile: job.babelConfig,
    babelrc: false,
    browserslistConfigFile: false,
    caller: CALLER,
    cloneInputAst: false,
    compact: false,
    sourceType: declaredFormat === "module" ? "module" : "unambiguous",
    sourceMaps: true,
    parserOpts: {
      allowReturnOutsideFunction: declaredFormat !== "module",
      plugins: syntaxOf(text, filename),
    },
  };
  const ast = parseSync(text, options)!;
  const formats = formatsOf(ast.program, job);
  // The plugin takes this mark for proof of an ES module, whatever `typeof module` suggests.
  if (formats.ownFormat === "module") marked(ast.program, { topLevelAwait: true });
  // Babel takes an `export` inside a namespace for a sign of a module, and the plugin would add an `import`.
  if (!formats.isModule) ast.program.sourceType = "script";
  const { code, map } = transformFromAstSync(ast, text, options)!;
  return { code: code!, map, ...formats };
}

/** Only what the extension promises, since more could clash with the syntax plugins of the user's config. */
function syntaxOf(text: string, file: string): NonNullable<Babel.ParserOptions["plugins"]> {
  const jsx = isJsxFile(file) ? (["jsx"] as const) : [];
  if (!isTypeScriptFile(file)) return [...jsx];
  // TypeScript reads both dialects. Babel's legacy one lacks only `export @decorator class`.
  const decorators = /^\s*export\s+(default\s+)?@/m.test(text) ? "decorators" : "decorators-legacy";
  return ["typescript", decorators, "decoratorAutoAccessors", ...jsx];
}
