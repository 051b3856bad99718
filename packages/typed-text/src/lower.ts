// Parses a file and writes its typed text, along with all that mapping it back needs.
import { isAbsolute } from "node:path";
import { isPipeStep, type ParseOptions, type TopicToken } from "@pipe-adverbs/parser";
import { asContext } from "@pipe-adverbs/parser/internal";
import { isTypeScriptFile, pluginsFor } from "@pipe-adverbs/parser/meaning";
import type * as t from "@babel/types";
import { BLOCK_CONSTRUCTS } from "./blocks";
import { crashError, FAILURE, type Diagnostic } from "./diagnostics/diagnostic";
import { findDirectives, withoutDirectives, type Directive } from "./directives";
import { implicitImport } from "./implicit-import";
import { mayNeedTypedText } from "./inputs";
import { HELPERS, moduleValue } from "./modules";
import { TooDeepError } from "./nesting";
import { overwriteOurSyntax } from "./plain-text";
import { writeUntyped } from "./untyped";
import { Output } from "./output";
import { parseTolerantly, type ParseFault, type RepairedParse } from "./repair";
import { FileNames } from "./file-names";
import { STEP_CONSTRUCTS } from "./steps";
import { at, type OffsetRange } from "./range";
import { descendants, type Path } from "./tree";
import { Writer } from "./writer";

const CONSTRUCTS = [...BLOCK_CONSTRUCTS, ...STEP_CONSTRUCTS, implicitImport];

export interface TypedTextOptions {
  topicToken: TopicToken;
  runtimeModule?: string;
  experimentalDecorators?: boolean;
  /** Where TypeScript finds a file of ours, if it reads a copy of the disk. */
  relocate?: (path: string) => string;
}

/** All that is known of a file and its typed text. Hosts see only the part that `TypedText` shows. */
export interface Lowered {
  source: string;
  /** The source's tree. It is missing if no repair made the source parse. */
  root?: Path;
  names?: FileNames;
  output: Output;
  faults: ParseFault[];
  directives: Directive[];
  /** The standard adverbs and modifiers that the file uses and does not import. */
  missingImports: OffsetRange[];
  /** Why the file has no typed text of its own. */
  failure?: Diagnostic;
  /** The name by which the file imports the runtime. */
  runtimeModule: string;
  topicToken: TopicToken;
}

/** Gives `undefined` for a file that TypeScript can read as it is. Never throws, so one file cannot stop a project. */
export function lower(fileName: string, source: string, options: TypedTextOptions): Lowered | undefined {
  if (!mayNeedTypedText(source)) return undefined;
  const { topicToken, runtimeModule = "pipe-adverbs/runtime", relocate = (path) => path } = options;
  const isTypeScript = isTypeScriptFile(fileName);
  const module = (path: string): string =>
    moduleValue(isAbsolute(path) ? relocate(path) : path, isTypeScript);
  const basics = { source, runtimeModule, topicToken };
  let parsed: RepairedParse = { comments: [], faults: [] };
  let output: Output | undefined;
  const wholeFile = { start: 0, end: source.length };
  try {
    parsed = parseTolerantly(source, parserOptions(fileName, source, options));
    const { root, comments, faults } = parsed;
    const paths = root ? descendants(root) : [];
    const ours = paths.map(({ node }) => node).filter((node) => isPipeStep(node) || asContext(node));
    const usesPipes = ours.length > 0 || faults.some(({ isAboutPipes }) => isAboutPipes);
    const names = root && new FileNames(root.node as t.Program, runtimeModule);
    if (!usesPipes && !paths.some((path) => names!.isImplicitImport(path))) return undefined;

    const directives = findDirectives(source, comments, ours);
    output = outputFor(withoutDirectives(source, directives));
    if (names) {
      const file = { ...basics, comments, isTypeScript, module };
      new Writer(file, names, output, CONSTRUCTS).write(root, {}, wholeFile);
    } else output.copy(wholeFile);
    writeExpectations(output, directives);
    const missingImports = paths.flatMap((path) => names!.unimportedNameAt(path) ?? []);
    return { ...basics, root, names, output, faults, directives, missingImports };
  } catch (thrown) {
    const place = output?.openStep ?? at(0);
    const failure =
      thrown instanceof TooDeepError
        ? { ...place, code: FAILURE, message: thrown.message }
        : crashError(thrown, place);
    const { root, faults } = parsed;
    output = outputFor(overwriteOurSyntax(source, root).text);
    if (root) writeUntyped(output, root, source.length, module(HELPERS));
    else output.copy(wholeFile);
    return { ...basics, root, output, faults, directives: [], missingImports: [], failure };
  }
}

function outputFor(source: string): Output {
  // A host may put blank text before the typed text, and a shebang is valid only at the very start.
  const output = new Output(source.replace(/^(\uFEFF?)#!/, "$1//"));
  // An excerpt of the last line of the source must not run on into the typed text.
  output.glue("\n");
  return output;
}

/** Writes each `@ts-expect-error` at the end, where TypeScript calls it unused if it checks the file at all. */
function writeExpectations(output: Output, directives: Directive[]): void {
  for (const { comment } of directives.filter(({ expectsError }) => expectsError)) {
    output.glue("\n");
    output.substitute(comment, () => output.glue("// @ts-expect-error"));
  }
}

function parserOptions(fileName: string, source: string, options: TypedTextOptions): ParseOptions {
  const decorators = options.experimentalDecorators ? "decorators-legacy" : "decorators";
  return {
    plugins: pluginsFor(fileName, source, decorators),
    topicToken: options.topicToken,
    sourceType: "unambiguous",
    createParenthesizedExpressions: true,
    attachComment: false,
  };
}
