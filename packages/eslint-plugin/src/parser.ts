import { StandIn, findPipes, isAboutPipes } from "@pipe-adverbs/stand-in";
import type { BabelError, Pipes } from "@pipe-adverbs/stand-in";
import type { Linter } from "eslint";
import { isTypeScript, parseWithHost, withDefaults, type Options, type Parsed } from "./host";
import { meta } from "./meta";
import { teachOtherRules } from "./other-rules";
import { adjustScopes } from "./scopes";
import { restorePipes, withPipeKeys } from "./tree";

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
  if (!pipes) return parseWithHost(text, options);

  teachOtherRules();
  const standIn = new StandIn(text, pipes);
  const parsed = withDefaults(parseStandIn(standIn, options), options);
  const steps = restorePipes(parsed.ast, standIn);
  adjustScopes(parsed.scopeManager, steps);
  return { ...parsed, visitorKeys: withPipeKeys(parsed.visitorKeys) };
}

/** The file may only mention `|>`, and use syntax that the host knows and our parser does not. */
function parseWithoutPipes(text: string, options: Options, error: BabelError): Parsed {
  const located = errorAt(error, error.loc.line, error.loc.column + 1);
  if (isAboutPipes(error)) throw located;
  try {
    return parseWithHost(text, options);
  } catch {
    throw located;
  }
}

function parseStandIn(standIn: StandIn, options: Options): Parsed {
  try {
    // In a single run, typescript-eslint would ignore the text and read the file from disk.
    return parseWithHost(standIn.text, { ...options, disallowAutomaticSingleRunInference: true });
  } catch (error) {
    const { lineNumber: line, column } = error as ParseError;
    if (line === undefined || column === undefined) throw error;
    throw errorAt(error as Error, line, standIn.originalPosition({ line, column }).column);
  }
}

function errorAt({ message }: Error, lineNumber: number, column: number): ParseError {
  return Object.assign(new SyntaxError(message.replace(/ \(\d+:\d+\)$/, "")), { lineNumber, column });
}
