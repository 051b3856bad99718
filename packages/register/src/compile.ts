import type * as Babel from "@babel/core";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { mayContainPipes } from "@pipe-adverbs/parser";
import { declaredFormat, hasJsx, isTypeScript, readSource, type Format } from "./files";
import { lower } from "./lower";

export interface Compiled {
  source: string;
  format: Format;
}

// Babel loads on first use, so a program that does not need it starts at full speed.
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
  // Babel may load a project's own config or plugin while it compiles.
  if (compiling) return undefined;
  const { text, isUtf8 } = readSource(file);
  const isDialect = isTypeScript(file) || hasJsx(file);
  if (isUtf8 && !isDialect && !mayContainPipes(text) && !/\bAdverb\b/.test(text)) return undefined;

  compiling = true;
  try {
    const { code, map, hasModuleSyntax, format: own } = compilePipes(text, file);
    const format = wanted ?? own;
    const needsLowering = isDialect || (hasModuleSyntax && format === "commonjs");
    return { source: needsLowering ? lower(code, map, file, format) : code, format };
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
): { code: string; map: object; hasModuleSyntax: boolean; format: Format } {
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

  const { code, map } = (lazily("@babel/core") as typeof Babel).transformSync(text, {
    filename: file,
    configFile: configFile || false,
    babelrc: false,
    browserslistConfigFile: false,
    caller: CALLER,
    compact: false,
    sourceType: declared === "module" ? "module" : "unambiguous",
    sourceMaps: "both",
    sourceFileName: pathToFileURL(file).href,
    parserOpts: {
      allowReturnOutsideFunction: declared !== "module",
      plugins: syntaxOf(text, file),
    },
    plugins: configFile ? [inspect] : [inspect, lazily("@pipe-adverbs/babel-plugin-transform")],
  })!;
  const format = declared ?? (hasModuleSyntax && !usesCommonJs ? "module" : "commonjs");
  return { code: code!, map: map!, hasModuleSyntax, format };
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
  const jsx = hasJsx(file) ? (["jsx"] as const) : [];
  if (!isTypeScript(file)) return [...jsx];
  // TypeScript reads both dialects. Babel's legacy one lacks only `export @decorator class`.
  const decorators = /^\s*export\s+(default\s+)?@/m.test(text) ? "decorators" : "decorators-legacy";
  return ["typescript", decorators, "decoratorAutoAccessors", ...jsx];
}
