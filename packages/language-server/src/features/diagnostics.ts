// A file's errors and suggestions.
import { mayContainPipes } from "@pipe-adverbs/parser";
import { crashError, relabel, type Diagnostic } from "@pipe-adverbs/typed-text";
import { AWAIT_OUTSIDE_ASYNC, hasSyntaxError, writtenRange } from "@pipe-adverbs/typed-text/editing";
import { SETTINGS_ERROR } from "@pipe-adverbs/typescript-common/settings";
import * as lsp from "vscode-languageserver-protocol";
import type { PipedScript } from "../script";
import type { Context, Features } from "./context";
import { sourceLocation } from "./places";

type Found = Diagnostic<lsp.Diagnostic>;

export const diagnosticFeatures: Features = {
  async "textDocument/diagnostic"({ textDocument: { uri } }: lsp.DocumentDiagnosticParams, context) {
    const found = (await diagnosticsOf(context, uri)).map((diagnostic) => withRelated(context, diagnostic));
    const file = context.pipedAt(uri);
    const items = file
      ? inSource(file, found).map((diagnostic) => toProtocol(file, diagnostic))
      : found.map((diagnostic) => ({ ...diagnostic, message: relabel(String(diagnostic.message)) }));
    return { kind: "full", items };
  },
};

/** All that TypeScript says of the text that it reads. */
export async function diagnosticsOf(context: Context, uri: string): Promise<lsp.Diagnostic[]> {
  const params = { textDocument: { uri } };
  return (await context.ask<lsp.FullDocumentDiagnosticReport>("textDocument/diagnostic", params)).items;
}

/** TypeScript gives the errors of its parser and its checker as one list. These are the parser's codes. */
export function isSyntaxCode(code: number): boolean {
  return (
    (code < 2000 && code !== AWAIT_OUTSIDE_ASYNC) ||
    (code >= 17000 && code < 18000) ||
    code === 2657 ||
    code === 2809
  );
}

export function inSource(file: PipedScript, diagnostics: lsp.Diagnostic[]): Found[] {
  const { typed, settings, text } = file;
  if (settings?.problem && mayContainPipes(text)) {
    return [{ start: 0, end: 0, code: SETTINGS_ERROR, message: settings.problem }];
  }
  const found = diagnostics.map((origin): Found => ({ ...fromProtocol(file, origin), origin }));
  const isHint = ({ origin }: Found): boolean => origin!.severity === lsp.DiagnosticSeverity.Hint;
  const isSyntax = (each: Found): boolean =>
    !isHint(each) && hasSyntaxError(typed) && isSyntaxCode(each.code);
  try {
    return [
      ...typed.syntaxErrors(found.filter(isSyntax)),
      ...typed.typeErrors(found.filter((each) => !isHint(each) && !isSyntax(each))),
      ...found.flatMap((each) => (isHint(each) && writtenRange(typed, each) && typed.asWritten(each)) || []),
    ];
  } catch (thrown) {
    return [crashError(thrown)];
  }
}

function fromProtocol({ checked }: PipedScript, { range, code, message }: lsp.Diagnostic): Diagnostic {
  return { ...checked.offsets(range), code: Number(code), message: String(message).split("\n")[0] };
}

export function toProtocol({ source, typed }: PipedScript, found: Found): lsp.Diagnostic {
  const { code, message, origin } = found;
  const details = origin ? String(origin.message).split("\n").slice(1) : [];
  return {
    severity: lsp.DiagnosticSeverity.Error,
    source: "ts",
    ...origin,
    code,
    range: source.range(found),
    message: [message, ...details.map((line) => typed.relabel(line))].join("\n"),
  };
}

function withRelated(context: Context, diagnostic: lsp.Diagnostic): lsp.Diagnostic {
  const relatedInformation = diagnostic.relatedInformation?.flatMap(
    ({ location: { uri, range }, message }) => {
      const file = context.pipedAt(uri);
      if (!file) {
        const location = sourceLocation(context, { uri, range });
        return location ? { location, message: relabel(message) } : [];
      }
      const found = file.typed.asWritten(fromProtocol(file, { range, message, code: 0 }));
      return found
        ? { location: { uri: file.uri, range: file.source.range(found) }, message: found.message }
        : [];
    },
  );
  return { ...diagnostic, relatedInformation };
}
