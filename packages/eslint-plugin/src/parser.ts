// The parser that ESLint calls. A file without pipes goes straight to the host's parser. For any other,
// the host reads a stand-in text, and its tree is then changed into that of the source.
import { checkOptions } from "@pipe-adverbs/parser/meaning";
import { StandIn, findPipes, isAboutPipes } from "@pipe-adverbs/stand-in";
import type { BabelError, Pipes } from "@pipe-adverbs/stand-in";
import { errorAt, isOutOfStack, tooDeep, type ParseError } from "./errors";
import { isTypeScript, parseWithHost, withKeysAndScopes, type Parsed, type ParserOptions } from "./host";
import { registerNames } from "./names";
import { adjustScopes } from "./patches/scopes";
import { restorePipes, withPipeKeys } from "./tree/pipelines";
import { parseBeside, parseInProject, wantsTypes, withoutTypes } from "./typed/program";
import { servicesFor } from "./typed/twins";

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
    throw isOutOfStack(error as Error) ? tooDeep(text, pipes) : error;
  }
}

/** The file may only mention `|>`, and use syntax that the host knows and our parser does not. */
function parseWithoutPipes(text: string, options: ParserOptions, error: BabelError): Parsed {
  const located = errorAt(error.message, error.loc.line, error.loc.column + 1);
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
    throw errorAt((error as Error).message, position.line, position.column);
  }
}
