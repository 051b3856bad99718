import { StandIn, findPipes, isAboutPipes } from "@pipe-adverbs/stand-in";
import type { BabelError, Pipes } from "@pipe-adverbs/stand-in";
import type { Linter } from "eslint";
import { isTypeScript, parseWithHost, withDefaults, type Options, type Parsed } from "./host";
import { meta } from "./meta";
import { teachOtherRules } from "./other-rules";
import { adjustScopes } from "./scopes";
import { restorePipes, withPipeKeys } from "./tree";
import { parseBeside, parseInProject, wantsTypes, withoutTypes } from "./typed/program";
import { servicesFor } from "./typed/twins";

/** Columns count from 1 in Espree's errors, and ESLint shows whatever it is given. */
type ParseError = Error & { lineNumber?: number; column?: number };

export const parser = { meta, parseForESLint } as unknown as Linter.Parser;

function parseForESLint(text: string, options: Options = {}): Parsed {
  const { filePath: filename, topicToken = "%" } = options;
  let pipes: Pipes | undefined;
  try {
    pipes = findPipes(text, { typescript: isTypeScript(options), filename, topicToken });
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    return parseWithoutPipes(text, options, error as BabelError);
  }
  return parse(text, pipes, options);
}

/** The file may only mention `|>`, and use syntax that the host knows and our parser does not. */
function parseWithoutPipes(text: string, options: Options, error: BabelError): Parsed {
  const located = errorAt(error, error.loc.line, error.loc.column + 1);
  if (isAboutPipes(error)) throw located;
  try {
    return parse(text, undefined, options);
  } catch {
    throw located;
  }
}

function parse(text: string, pipes: Pipes | undefined, options: Options): Parsed {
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
    // If it is a syntax error, this throws it again with its place in the source.
    parseUntyped();
    throw error;
  }
}

function parseStandIn(standIn: StandIn, host: (text: string) => Parsed, options: Options): Parsed {
  teachOtherRules();
  const parsed = withDefaults(locatingErrors(standIn, host), options);
  adjustScopes(parsed.scopeManager, restorePipes(parsed.ast, standIn));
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
