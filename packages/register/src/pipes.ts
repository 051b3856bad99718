// Compiles a file's pipes: with `compile`, or with Babel if the user names a config.
import type * as Babel from "@babel/core";
import { compile } from "@pipe-adverbs/compile";
import { read } from "@pipe-adverbs/compile/internal";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { hasJsx, isTypeScript } from "./files";
import type { Format } from "./format";
import type { Mapped } from "./inline-map";
import { signsIn, type Signs } from "./signs";

interface Compiled extends Mapped {
  signs: Signs;
}

const CALLER = {
  name: "@pipe-adverbs/register",
  supportsStaticESM: true,
  supportsDynamicImport: true,
  supportsTopLevelAwait: true,
  supportsExportNamespaceFrom: true,
};

/** A Babel config that lists the plugin, for those who need its options or other plugins. */
const configFile = process.env.PIPE_ADVERBS_BABEL_CONFIG && resolve(process.env.PIPE_ADVERBS_BABEL_CONFIG);

export function compilePipes(text: string, filename: string, declared: Format | undefined): Compiled {
  if (configFile) return compileWithBabel(text, filename, declared);
  const ast = declared === "module" ? undefined : read(text, { filename });
  const signs = ast ? signsIn(ast, text, filename) : { module: declared === "module", commonJs: false };
  return { ...compile(text, { filename, sourceType: signs.module ? "module" : "script" }), signs };
}

function compileWithBabel(text: string, filename: string, declared: Format | undefined): Compiled {
  const { transformSync } = createRequire(__filename)("@babel/core") as typeof Babel;
  let signs!: Signs;
  const inspect: Babel.PluginObj = {
    pre: (file) => void (signs = signsIn(file.ast, text, filename)),
    visitor: {},
  };
  const { code, map } = transformSync(text, {
    filename,
    configFile,
    babelrc: false,
    browserslistConfigFile: false,
    caller: CALLER,
    compact: false,
    sourceType: declared === "module" ? "module" : "unambiguous",
    sourceMaps: true,
    parserOpts: { allowReturnOutsideFunction: declared !== "module", plugins: syntaxOf(text, filename) },
    plugins: [inspect],
  })!;
  return { code: code!, map, signs: { ...signs, module: signs.module || declared === "module" } };
}

function syntaxOf(text: string, file: string): NonNullable<Babel.ParserOptions["plugins"]> {
  const jsx = hasJsx(file) ? (["jsx"] as const) : [];
  if (!isTypeScript(file)) return [...jsx];
  // TypeScript reads both dialects. Babel's legacy one lacks only `export @decorator class`.
  const decorators = /^\s*export\s+(default\s+)?@/m.test(text) ? "decorators" : "decorators-legacy";
  return ["typescript", decorators, "decoratorAutoAccessors", ...jsx];
}
