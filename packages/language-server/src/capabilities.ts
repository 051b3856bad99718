// What we tell each side of the other.
import * as lsp from "vscode-languageserver-protocol";

/** The capabilities whose requests ./features maps. Any other stays hidden, even one of a later TypeScript. */
const MAPPED = [
  "codeActionProvider",
  "completionProvider",
  "definitionProvider",
  "documentFormattingProvider",
  "documentHighlightProvider",
  "documentOnTypeFormattingProvider",
  "documentRangeFormattingProvider",
  "documentSymbolProvider",
  "foldingRangeProvider",
  "hoverProvider",
  "implementationProvider",
  "inlayHintProvider",
  "linkedEditingRangeProvider",
  "referencesProvider",
  "renameProvider",
  "selectionRangeProvider",
  "signatureHelpProvider",
  "typeDefinitionProvider",
  "workspaceSymbolProvider",
] as const;

export const pullsDiagnostics = (editor: lsp.ClientCapabilities): boolean =>
  Boolean(editor.textDocument?.diagnostic);

export function announcedCapabilities(
  typescript: lsp.ServerCapabilities,
  editor: lsp.ClientCapabilities,
): lsp.ServerCapabilities {
  const { semanticTokensProvider: colours, codeActionProvider: actions, workspace } = typescript;
  return {
    ...Object.fromEntries(MAPPED.map((name) => [name, typescript[name]])),
    // The one encoding that every editor must support, and that of our offsets.
    positionEncoding: "utf-16",
    textDocumentSync: { openClose: true, change: lsp.TextDocumentSyncKind.Incremental, save: true },
    diagnosticProvider: pullsDiagnostics(editor)
      ? { identifier: "typescript", interFileDependencies: true, workspaceDiagnostics: false }
      : undefined,
    codeActionProvider: typeof actions === "object" ? { codeActionKinds: actions.codeActionKinds } : actions,
    semanticTokensProvider: colours && { legend: colours.legend, full: true, range: true },
    workspace: {
      workspaceFolders: { supported: true, changeNotifications: true },
      fileOperations: { willRename: workspace?.fileOperations?.willRename },
    },
  };
}

/** Keeps TypeScript to the forms of answer that we map. */
export function paramsForTypeScript(params: lsp.InitializeParams): lsp.InitializeParams {
  const { general, textDocument = {}, workspace } = params.capabilities;
  const { diagnostic, publishDiagnostics, completion, codeAction } = textDocument;
  return {
    ...params,
    capabilities: {
      window: params.capabilities.window,
      general: { ...general, positionEncodings: ["utf-16"] },
      workspace: { ...workspace, diagnostics: { refreshSupport: true } },
      textDocument: {
        ...textDocument,
        // We always pull, and TypeScript gives only the details that the one who pulls says it can show.
        diagnostic: { ...publishDiagnostics, ...diagnostic, dynamicRegistration: false },
        completion: { ...completion, completionList: undefined },
        codeAction: { ...codeAction, resolveSupport: undefined },
      },
    },
  };
}
