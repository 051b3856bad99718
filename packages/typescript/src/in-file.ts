// Writes errors in the form of TypeScript's API, which pipe-tsc, the editor and ts-jest all print.
import type { Diagnostic, TypedText } from "@pipe-adverbs/typed-text";
import type ts from "typescript";
import { spanOf } from "./spans";

const ERROR: ts.DiagnosticCategory.Error = 1;

export function createError(code: number, messageText: string): ts.Diagnostic {
  return { category: ERROR, code, messageText, file: undefined, start: undefined, length: undefined };
}

/** Gives TypeScript's form of a diagnostic that has its place in the source of `file`. */
export function inFile(
  file: ts.SourceFile,
  typed: TypedText,
  diagnostic: Diagnostic<ts.Diagnostic>,
): ts.DiagnosticWithLocation {
  const { code, message, origin = createError(code, message) } = diagnostic;
  const relabelled = (chain: ts.DiagnosticMessageChain): ts.DiagnosticMessageChain => ({
    ...chain,
    messageText: typed.relabel(chain.messageText),
    next: chain.next?.map(relabelled),
  });
  const { messageText } = origin;
  return {
    ...origin,
    ...spanOf(diagnostic),
    code,
    messageText:
      typeof messageText === "string" ? message : { ...relabelled(messageText), messageText: message },
    file: withSourceText(file, typed),
  };
}

/** Whoever prints a diagnostic takes its line, column and excerpt from the text of its file. */
function withSourceText(file: ts.SourceFile, { source }: TypedText): ts.SourceFile {
  return Object.assign(Object.create(file), { text: source, lineMap: undefined });
}
