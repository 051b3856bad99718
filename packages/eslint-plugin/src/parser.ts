// The parser that ESLint calls. A file without pipes goes straight to the host's parser. For any other,
// the host reads a stand-in text, and its tree is then changed into that of the source.
import { checkOptions } from "@pipe-adverbs/parser/meaning";
import { Lines, StandIn, findPipes, isAboutPipes } from "@pipe-adverbs/stand-in";
import type { BabelError, Pipes } from "@pipe-adverbs/stand-in";
import { isTypeScript, parseWithHost, withKeysAndScopes, type Parsed, type ParserOptions } from "./host";
import { registerNames } from "./names";
import { adjustScopes } from "./patches/scopes";
import { restorePipes, withPipeKeys } from "./tree/pipelines";
import { parseBeside, parseInProject, wantsTypes, withoutTypes } from "./typed/program";
import { servicesFor } from "./typed/twins";

/** Columns count from 1 in Espree's errors, and ESLint shows whatever it is given. */
type ParseError = Error & { lineNumber?: number; column?: number };

/** The words of V8, and those of Espree. */
const OUT_OF_STACK = /^Maximum call stack size|^Not enough stack space/;

export function parseForESLint(text: string, options: ParserOptions = {}): Parsed {
  const { filePath: filename, topicToken = "%", runtimeModule } = options;
  checkOptions({ topicToken, runtimeModule });
  let pipes: Pipes | undefined;
  try {
    pipes = findPipes(text, { typescript: isTypeScript(options), filename, topicToken });
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    return parseWithoutPipes(text, options, error as BabelError);
  }
  if (!pipes) return parse(text, undefined, options);
  try {
    // We need ranges and tokens, though a caller such as eslint-plugin-import-x may not ask for them.
    return parse(text, pipes, { ...options, range: true, tokens: true });
  } catch (error) {
    throw OUT_OF_STACK.test((error as Error).message) ? tooDeep(text, pipes) : error;
  }
}

/** An error at the pipeline or block that holds the most steps and operations. */
function tooDeep(text: string, { pipelines, blockSyntax }: Pipes): ParseError {
  const parts = [...pipelines.flat(), ...blockSyntax];
  const sizes = parts.map(
    ({ start, end }) => parts.filter((part) => start! <= part.start! && part.end! <= end!).length,
  );
  const { line, column } = new Lines(text).positionAt(parts[sizes.indexOf(Math.max(...sizes))].start!);
  const message =
    "This nests too deeply for ESLint's parser. Put the value of its first steps in a variable.";
  return errorAt(new Error(message), line, column + 1);
}

/** The file may only mention `|>`, and use syntax that the host knows and our parser does not. */
function parseWithoutPipes(text: string, options: ParserOptions, error: BabelError): Parsed {
  const located = errorAt(error, error.loc.line, error.loc.column + 1);
  if (isAboutPipes(error)) throw located;
  try {
    return parse(text, undefined, options);
  } catch {
    throw located;
  }
}

function parse(text: string, pipes: Pipes | undefined, options: ParserOptions): Parsed {
  const parseThrough = (host: (text: string) => Parsed) =>
    pipes ? parseStandIn(new StandIn(text, pipes), host, options) : host(text);
  if (!wantsTypes(options)) return parseThrough((text) => parseWithHost(text, options));

  const parseUntyped = () => parseThrough((text) => parseWithHost(text, withoutTypes(options)));
  try {
    const { parsed: inProject, typed } = parseInProject(text, options);
    if (!typed && !pipes) return inProject;
    if (!typed || !inProject.services?.program) return parseUntyped();
    const own = parseThrough((text) => parseBeside(text, inProject, options));
    return { ...own, services: servicesFor(own, text, inProject, typed) };
  } catch (error) {
    // A syntax error has its place in the typed text. This throws it again with its place in the source.
    parseUntyped();
    throw error;
  }
}

function parseStandIn(standIn: StandIn, host: (text: string) => Parsed, options: ParserOptions): Parsed {
  const parsed = withKeysAndScopes(locatingErrors(standIn, host), options);
  const owners = restorePipes(parsed.ast, standIn);
  registerNames(parsed.scopeManager.scopes, owners, options.runtimeModule);
  adjustScopes(parsed.scopeManager, owners);
  return { ...parsed, visitorKeys: withPipeKeys(parsed.visitorKeys) };
}

function locatingErrors(standIn: StandIn, host: (text: string) => Parsed): Parsed {
  try {
    return host(standIn.text);
  } catch (error) {
    const { lineNumber: line, column } = error as ParseError;
    if (line === undefined || column === undefined) throw error;
    const position = standIn.originalPosition({ line, column });
    throw errorAt(error as Error, position.line, position.column);
  }
}

function errorAt({ message }: Error, lineNumber: number, column: number): ParseError {
  return Object.assign(new SyntaxError(message.replace(/ \(\d+:\d+\)$/, "")), { lineNumber, column });
}
