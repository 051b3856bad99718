// The client of `pipe-adverbs lsp`, alone or beside Microsoft's native extension.
import type * as vscode from "vscode";
import { LanguageClient, TransportKind } from "vscode-languageclient/node";
import type { NativeApi } from "./microsoft";

export const LANGUAGES = ["javascript", "javascriptreact", "typescript", "typescriptreact"];

const inDocument = (...names: string[]): string[] => names.map((name) => `textDocument/${name}`);

/** What our client answers, so that the native extension must not. */
const SILENCED = [
  ...inDocument("hover", "signatureHelp", "inlayHint", "semanticTokens/full", "semanticTokens/range"),
  ...inDocument("definition", "typeDefinition", "implementation", "references", "documentHighlight"),
  ...inDocument("completion", "codeAction", "prepareRename", "rename"),
  ...inDocument("documentSymbol", "foldingRange", "selectionRange", "linkedEditingRange"),
  "custom/textDocument/multiDocumentHighlight",
  "workspace/symbol",
];

/** VS Code would ask the user to pick one of two formatters, so the native one gives our answers. */
const FORMATTING = inDocument("formatting", "rangeFormatting", "onTypeFormatting");

/** The native extension's answer to this cannot be changed. It is right, and two would edit each import twice. */
const FILE_RENAME = "workspace/willRenameFiles";

/** `folder` is where the server looks for TypeScript, if the workspace's own folders have none. */
export function createClient(
  context: vscode.ExtensionContext,
  folder: string,
  isBesideNative: boolean,
): LanguageClient {
  const leftOut = isBesideNative ? [...FORMATTING, FILE_RENAME] : [];
  class Client extends LanguageClient {
    override registerFeature(feature: Parameters<LanguageClient["registerFeature"]>[0]): void {
      if (!("registrationType" in feature && leftOut.includes(feature.registrationType.method))) {
        super.registerFeature(feature);
      }
    }
  }
  const module = context.asAbsolutePath("node_modules/pipe-adverbs/dist/pipe-adverbs.cjs");
  return new Client(
    "pipe-adverbs",
    "Pipe Adverbs",
    { module, args: ["lsp"], transport: TransportKind.stdio, options: { cwd: folder } },
    {
      documentSelector: ["file", "untitled"].flatMap((scheme) =>
        LANGUAGES.map((language) => ({ scheme, language })),
      ),
    },
  );
}

export function silence(native: Required<NativeApi>, client: LanguageClient): vscode.Disposable[] {
  return [
    native.registerLspMiddleware("textDocument/diagnostic", () => ({ kind: "full", items: [] })),
    ...SILENCED.map((method) => native.registerLspMiddleware(method, () => null)),
    // After an exception the native answer would stand, and split each `|>`.
    ...FORMATTING.map((method) =>
      native.registerLspMiddleware(method, (_, { params }) =>
        client.sendRequest(method, params).catch(() => null),
      ),
    ),
  ];
}
