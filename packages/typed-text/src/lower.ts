import { isPipeStep, mayContainPipes, type ParseOptions, type TopicToken } from "@pipe-adverbs/parser";
import { asContext, builtInModifiers } from "@pipe-adverbs/parser/internal";
import { BLOCK_CONSTRUCTS } from "./blocks";
import { findDirectives, withoutDirectives, type Directive } from "./directives";
import { implicitImport } from "./implicit-import";
import { Output } from "./output";
import { parseTolerantly, type Fault } from "./repair";
import { isImplicitImport, lacksImport } from "./scope";
import { STEP_CONSTRUCTS } from "./steps";
import type { Range } from "./range";
import { descendants, type Path } from "./tree";
import { Writer } from "./writer";

const CONSTRUCTS = [...BLOCK_CONSTRUCTS, ...STEP_CONSTRUCTS, implicitImport];

export interface TypedTextOptions {
  topicToken: TopicToken;
  runtimeModule?: string;
  experimentalDecorators?: boolean;
}

/** A file as TypeScript gets to see it. */
export interface Lowered {
  source: string;
  /** Missing if no repair made the source parse. */
  root?: Path;
  output: Output;
  faults: Fault[];
  directives: Directive[];
  /** The standard adverbs that the file uses and does not import. */
  missingImports: Range[];
  /** The name by which the file imports the runtime. */
  runtimeModule: string;
  topicToken: TopicToken;
}

/** Gives `undefined` for a file that TypeScript can read as it is. */
export function lower(fileName: string, source: string, options: TypedTextOptions): Lowered | undefined {
  if (!mayContainPipes(source) && !source.includes("Adverb")) return undefined;
  const isTypeScript = /\.[cm]?tsx?$/.test(fileName);
  const { root, comments, faults } = parseTolerantly(source, parserOptions(fileName, isTypeScript, options));
  const paths = root ? descendants(root) : [];
  const ours = paths.map(({ node }) => node).filter((node) => isPipeStep(node) || asContext(node));
  const usesPipes = ours.length > 0 || faults.some(({ isAboutPipes }) => isAboutPipes);
  if (!usesPipes && !paths.some(isImplicitImport)) return undefined;

  const directives = findDirectives(source, comments, ours);
  // Volar puts blank text before the typed text, and a shebang is valid only at the very start.
  const output = new Output(withoutDirectives(source, directives).replace(/^(\uFEFF?)#!/, "$1//"));
  // An excerpt of the last line of the source must not run on into the typed text.
  output.glue("\n");
  const { runtimeModule = "pipe-adverbs/runtime" } = options;
  const wholeFile = { start: 0, end: source.length };
  if (root) {
    const file = {
      ...options,
      runtimeModule,
      source,
      comments,
      isTypeScript,
      builtInModifiers: builtInModifiers(root.node),
    };
    new Writer(file, output, CONSTRUCTS).write(root, {}, wholeFile);
  } else output.copy(wholeFile);
  // TypeScript calls each of these unused, in its own words, if it checks the file at all.
  for (const { comment } of directives.filter(({ expectsError }) => expectsError)) {
    output.glue("\n");
    output.substitute(comment, () => output.glue("// @ts-expect-error"));
  }
  const missingImports = paths.filter(lacksImport).map(({ node }) => node);
  return {
    source,
    root,
    output,
    faults,
    directives,
    missingImports,
    runtimeModule,
    topicToken: options.topicToken,
  };
}

function parserOptions(fileName: string, isTypeScript: boolean, options: TypedTextOptions): ParseOptions {
  const plugins: ParseOptions["plugins"] = [
    options.experimentalDecorators ? "decorators-legacy" : "decorators",
    "decoratorAutoAccessors",
    "deferredImportEvaluation",
    "deprecatedImportAssert",
  ];
  if (isTypeScript) plugins.push("typescript");
  if (!isTypeScript || fileName.endsWith("x")) plugins.push("jsx");
  return {
    plugins,
    topicToken: options.topicToken,
    sourceType: "unambiguous",
    createParenthesizedExpressions: true,
    attachComment: false,
  };
}
