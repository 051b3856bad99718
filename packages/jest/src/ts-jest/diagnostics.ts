// Moves TypeScript's errors from the typed text to the source, in the words that the source calls for.
import type { Diagnostic } from "@pipe-adverbs/typed-text";
import { inFile } from "@pipe-adverbs/typescript/in-file";
import type ts from "typescript";
import type { Scripts } from "./scripts";

/** Takes all the errors of one kind that `file` has. */
export function toSource(
  found: ts.Diagnostic[],
  file: ts.SourceFile,
  kind: "syntaxErrors" | "typeErrors",
  scripts: Scripts,
): ts.DiagnosticWithLocation[] {
  const all = found.map((each) => ({
    ...each,
    relatedInformation: each.relatedInformation?.flatMap((related) => relatedInSource(related, scripts)),
  }));
  const typed = scripts.get(file.fileName)?.typed;
  if (!typed) return all as ts.DiagnosticWithLocation[];
  return typed[kind](all.map(neutral)).map((error) => inFile(file, typed, error));
}

/** Even a file without pipes may have an error that points to a declaration in a file with them. */
function relatedInSource(related: ts.Diagnostic, scripts: Scripts): ts.Diagnostic[] {
  const typed = related.file && scripts.get(related.file.fileName)?.typed;
  if (!typed) return [related];
  const written = typed.asWritten(neutral(related));
  return written ? [inFile(related.file!, typed, written)] : [];
}

function neutral(origin: ts.Diagnostic): Diagnostic<ts.Diagnostic> {
  const { code, start = 0, length = 0, messageText } = origin;
  const message = typeof messageText === "string" ? messageText : messageText.messageText;
  return { start, end: start + length, code, message, origin };
}
