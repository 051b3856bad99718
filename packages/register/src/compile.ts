// Babel compiles the pipes. Types and JSX go to esbuild, since Babel's presets each fit only one major.
import type * as Babel from "@babel/core";
import type * as Esbuild from "esbuild";
import { createRequire } from "node:module";
import { dirname, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { mayContainPipes } from "@pipe-adverbs/parser";
import { declaredFormat, findAbove, isTypeScript, readSource, type Format } from "./files";

export interface Compiled {
  source: string;
  format: Format;
}

// The compilers load on first use, so a program that needs neither starts at full speed.
const lazily = createRequire(__filename);

const CALLER = {
  name: "@pipe-adverbs/register",
  supportsStaticESM: true,
  supportsDynamicImport: true,
  supportsTopLevelAwait: true,
  supportsExportNamespaceFrom: true,
};

const COMMONJS_NAMES = ["require", "module", "exports", "__dirname", "__filename"];

/** A Babel config that lists the plugin, for those who need its options or other plugins. */
const configFile = process.env.PIPE_ADVERBS_BABEL_CONFIG && resolve(process.env.PIPE_ADVERBS_BABEL_CONFIG);

let compiling = false;

/** Returns nothing for a file that Node can run as it is. `wanted` overrides the file's own format. */
export function compile(file: string, wanted?: "commonjs"): Compiled | undefined {
  // In a linked checkout, the compiler's own files lie outside node_modules.
  if (compiling) return undefined;
  const { text, isUtf8 } = readSource(file);
  const isDialect = isTypeScript(file) || file.endsWith("x");
  if (isUtf8 && !isDialect && !mayContainPipes(text) && !/\bAdverb\b/.test(text)) return undefined;

  compiling = true;
  try {
    const { code, hasModuleSyntax, format: own } = compilePipes(text, file);
    const format = wanted ?? own;
    const needsLowering = isDialect || (hasModuleSyntax && format === "commonjs");
    return { source: needsLowering ? lower(code, file, format) : code, format };
  } catch (error) {
    // The parser's frames would push the code frame off the screen.
    if (error instanceof SyntaxError) error.stack = `SyntaxError: ${error.message}`;
    throw error;
  } finally {
    compiling = false;
  }
}

function compilePipes(
  text: string,
  file: string,
): { code: string; hasModuleSyntax: boolean; format: Format } {
  const declared = declaredFormat(file);
  let hasModuleSyntax = false;
  let usesCommonJs = false;
  const inspect: Babel.PluginObj = {
    pre({ path }) {
      hasModuleSyntax = path.node.sourceType === "module";
      usesCommonJs = isTypeScript(file) && isCommonJsTypeScript(path);
    },
    visitor: {},
  };

  const { code } = (lazily("@babel/core") as typeof Babel).transformSync(text, {
    filename: file,
    configFile: configFile || false,
    babelrc: false,
    browserslistConfigFile: false,
    caller: CALLER,
    compact: false,
    sourceType: declared === "module" ? "module" : "unambiguous",
    sourceMaps: "inline",
    sourceFileName: pathToFileURL(file).href,
    parserOpts: {
      allowReturnOutsideFunction: declared !== "module",
      plugins: syntaxOf(text, file),
    },
    plugins: configFile ? [inspect] : [inspect, lazily("@pipe-adverbs/babel-plugin-transform")],
  })!;
  const format = declared ?? (hasModuleSyntax && !usesCommonJs ? "module" : "commonjs");
  return { code: code!, hasModuleSyntax, format };
}

/** TypeScript writes CommonJS with `import` and `export`, so only other signs can tell. */
function isCommonJsTypeScript({ node, scope }: Babel.NodePath<Babel.types.Program>): boolean {
  return (
    COMMONJS_NAMES.some((name) => scope.hasGlobal(name)) ||
    node.body.some(
      (statement) =>
        statement.type === "TSExportAssignment" ||
        (statement.type === "TSImportEqualsDeclaration" &&
          statement.moduleReference.type === "TSExternalModuleReference"),
    )
  );
}

function syntaxOf(text: string, file: string): NonNullable<Babel.ParserOptions["plugins"]> {
  const jsx = file.endsWith("x") ? (["jsx"] as const) : [];
  if (!isTypeScript(file)) return [...jsx];
  // TypeScript reads both dialects. Babel's legacy one lacks only `export @decorator class`.
  const decorators = /^\s*export\s+(default\s+)?@/m.test(text) ? "decorators" : "decorators-legacy";
  return ["typescript", decorators, "decoratorAutoAccessors", ...jsx];
}

function lower(code: string, file: string, format: Format): string {
  const meta = { url: pathToFileURL(file).href, filename: file, dirname: dirname(file) };
  const { outputFiles } = (lazily("esbuild") as typeof Esbuild).buildSync({
    stdin: {
      contents: code,
      sourcefile: file,
      loader: `${isTypeScript(file) ? "ts" : "js"}${file.endsWith("x") ? "x" : ""}`,
    },
    tsconfig: findAbove(file, "tsconfig.json"),
    platform: "node",
    target: `node${process.versions.node}`,
    format: format === "commonjs" ? "cjs" : undefined,
    define: format === "commonjs" ? { "import.meta": JSON.stringify(meta) } : {},
    jsx: "automatic",
    sourcemap: "inline",
    logLevel: "silent",
    write: false,
  });
  return outputFiles![0].text;
}
