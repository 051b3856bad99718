// Requests that need no types. For these TypeScript reads the plain text, whose positions are those of the source.
import { mayContainPipes } from "@pipe-adverbs/parser";
import { hasSyntaxError, plainText, selectionRanges } from "@pipe-adverbs/typed-text/editing";
import type * as lsp from "vscode-languageserver-protocol";
import type { Context, Features } from "./context";
import { diagnosticsOf, isSyntaxCode } from "./diagnostics";

interface Params {
  textDocument: lsp.TextDocumentIdentifier;
}

export const syntaxFeatures: Features = {
  "textDocument/documentSymbol": askPlainly,
  "textDocument/foldingRange": askPlainly,
  "textDocument/linkedEditingRange": askPlainly,
  "textDocument/formatting": format,
  "textDocument/onTypeFormatting": format,
  "textDocument/rangeFormatting": format,

  async "textDocument/selectionRange"(params: lsp.SelectionRangeParams, context) {
    const file = context.pipedAt(params.textDocument.uri);
    const found = await askPlainly<lsp.SelectionRange[] | null>(params, context);
    if (!file || !found) return found;
    const { typed, source } = file;
    return found.map((selection, index) => {
      const plain = [];
      for (let next: lsp.SelectionRange | undefined = selection; next; next = next.parent) {
        plain.push(source.offsets(next.range));
      }
      return (
        selectionRanges(typed, source.offset(params.positions[index]), plain).reduce<
          lsp.SelectionRange | undefined
        >((parent, range) => ({ range: source.range(range), parent }), undefined) ?? selection
      );
    });
  },
};

async function askPlainly<Answer>({ textDocument }: Params, context: Context): Promise<Answer> {
  const file = context.pipedAt(textDocument.uri);
  if (!file) return context.forward();
  const plain = plainText(file.typed);
  return JSON.parse(plain.withTopics(JSON.stringify(await context.forwardWithText(file, plain.text))));
}

/** Does nothing where our parser may have missed a pipe, of which the formatter would make `| >`. */
async function format({ textDocument: { uri } }: Params, context: Context): Promise<lsp.TextEdit[] | null> {
  const file = context.pipedAt(uri);
  if (!file) {
    const errors = mayContainPipes(context.scriptAt(uri)?.text ?? "")
      ? await diagnosticsOf(context, uri)
      : [];
    return errors.some(({ code }) => isSyntaxCode(Number(code))) ? [] : context.forward();
  }
  if (hasSyntaxError(file.typed)) return [];
  const plain = plainText(file.typed);
  const edits = (await context.forwardWithText<lsp.TextEdit[] | null>(file, plain.text)) ?? [];
  return edits.filter(({ range }) => plain.mayFormat(file.source.offsets(range)));
}
