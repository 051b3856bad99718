// Takes the editor's messages in their order, and passes TypeScript's own on to the editor.
import * as lsp from "vscode-languageserver-protocol";
import { pullsDiagnostics } from "./capabilities";
import { FEATURES } from "./features";
import type { Context } from "./features/context";
import type { PipedScript } from "./script";
import { Scripts } from "./scripts";
import type { TypeScriptServer } from "./typescript-server";
import { pathOf } from "./uris";
import { Workspace } from "./workspace";

/** How long the files must rest, in milliseconds, before we check them again. */
const REST = 150;

const PASSED_ON = ["workspace/didChangeConfiguration", "$/setTrace"];

export class Session {
  private readonly scripts: Scripts;
  private readonly workspace: Workspace;
  private queue: Promise<unknown> = Promise.resolve();
  private readonly refreshSoon = debounced(() => this.refresh());
  private readonly pushSoon = debounced(() => this.pushDiagnostics());

  constructor(
    private readonly editor: lsp.MessageConnection,
    private readonly capabilities: lsp.ClientCapabilities,
    private readonly typescript: TypeScriptServer,
    private readonly roots: string[],
  ) {
    this.scripts = new Scripts(typescript);
    this.workspace = new Workspace(this.scripts, typescript, this.refreshSoon);
    typescript.connection.onRequest((method, params, token) => {
      if (method !== "workspace/diagnostic/refresh") {
        return params ? editor.sendRequest(method, params, token) : editor.sendRequest(method);
      }
      this.refreshSoon();
      return null;
    });
    typescript.connection.onNotification((method, params) => void editor.sendNotification(method, params));
    // The library keeps progress from the handler above.
    typescript.connection.onUnhandledProgress((params) => void editor.sendNotification("$/progress", params));
  }

  take(method: string, params: unknown): void {
    this.inTurn(() => this.apply(method, params)).catch(console.error);
  }

  async answer(method: string, params: unknown, token = lsp.CancellationToken.None): Promise<unknown> {
    const feature = FEATURES.get(method);
    if (!feature) throw new lsp.ResponseError(lsp.ErrorCodes.MethodNotFound, `There is no method ${method}.`);
    // A request holds up the next message only until it is sent.
    const { answer } = await this.inTurn(async () => {
      await this.workspace.catchUp();
      const answer = feature(params as never, this.contextFor(method, params, token));
      // TypeScript reads other projects late in a rename, and must not see a later text then.
      if (method === "textDocument/rename") await answer;
      return { answer };
    });
    return answer;
  }

  private inTurn<Result>(task: () => Promise<Result>): Promise<Result> {
    const result = this.queue.then(task);
    this.queue = result.catch(() => undefined);
    return result;
  }

  private async apply(method: string, params: unknown): Promise<void> {
    const { workspace, typescript } = this;
    const { textDocument } = (params ?? {}) as lsp.DidOpenTextDocumentParams;
    if (PASSED_ON.includes(method)) return typescript.connection.sendNotification(method, params);
    switch (method) {
      case "initialized":
        await typescript.connection.sendNotification(method, {});
        return workspace.addRoots(this.roots);
      case "workspace/didChangeWorkspaceFolders": {
        const { added } = (params as lsp.DidChangeWorkspaceFoldersParams).event;
        this.refreshSoon();
        return workspace.addRoots(added.flatMap(({ uri }) => pathOf(uri) ?? []));
      }
      case "workspace/didChangeWatchedFiles":
        for (const change of (params as lsp.DidChangeWatchedFilesParams).changes)
          workspace.takeChange(change);
        return;
      case "textDocument/didOpen":
        this.pushSoon();
        await workspace.catchUp();
        return workspace.open(textDocument);
      case "textDocument/didChange":
        this.pushSoon();
        return workspace.change(params as lsp.DidChangeTextDocumentParams);
      case "textDocument/didSave":
        return workspace.save(textDocument.uri);
      case "textDocument/didClose":
        this.refreshSoon();
        await workspace.close(textDocument.uri);
        if (!pullsDiagnostics(this.capabilities))
          await this.publish({ uri: textDocument.uri, diagnostics: [] });
    }
  }

  private contextFor(method: string, params: unknown, token: lsp.CancellationToken): Context {
    const { scripts, typescript } = this;
    const { revision } = scripts;
    const scriptAt = scripts.frozen();
    const assertCurrent = (): void => {
      if (scripts.revision === revision) return;
      throw new lsp.ResponseError(lsp.LSPErrorCodes.ContentModified, "A file has changed.");
    };
    const ask: Context["ask"] = (name, asked) => {
      assertCurrent();
      return typescript.connection.sendRequest(name, asked, token);
    };
    // A partial result would reach the editor unmapped.
    const forward: Context["forward"] = (changes) =>
      ask(method, { ...(params as object), partialResultToken: undefined, ...changes });
    return {
      scriptAt,
      pipedAt: (uri) => (scriptAt(uri)?.typed ? (scriptAt(uri) as PipedScript) : undefined),
      settingsOf: (script) => scripts.settingsOf(script),
      ask,
      forward,
      forwardWithText(script, text, changes) {
        assertCurrent();
        return scripts.withText(script, text, () => forward(changes));
      },
    };
  }

  /** For changes that the editor has not made itself, and so would not ask about. */
  private async refresh(): Promise<void> {
    await this.inTurn(() => this.workspace.catchUp());
    const { diagnostics, semanticTokens, inlayHint } = this.capabilities.workspace ?? {};
    const kinds = Object.entries({ diagnostic: diagnostics, semanticTokens, inlayHint });
    await Promise.all([
      this.pushDiagnostics(),
      ...kinds.map(
        ([kind, can]) => can?.refreshSupport && this.editor.sendRequest(`workspace/${kind}/refresh`),
      ),
    ]);
  }

  private async pushDiagnostics(): Promise<void> {
    if (pullsDiagnostics(this.capabilities)) return;
    for (const { uri, opened } of await this.inTurn(async () => this.scripts.all())) {
      // A change since then has set the next round going.
      const isCurrent = (): boolean => this.scripts.get(uri)?.opened === opened;
      if (!opened || !isCurrent()) continue;
      const report = await this.answer("textDocument/diagnostic", { textDocument: { uri } }).catch(
        console.error,
      );
      const diagnostics = (report as lsp.FullDocumentDiagnosticReport | undefined)?.items;
      if (diagnostics && isCurrent()) await this.publish({ uri, version: opened.version, diagnostics });
    }
  }

  private publish(params: lsp.PublishDiagnosticsParams): Promise<void> {
    return this.editor.sendNotification("textDocument/publishDiagnostics", params);
  }
}

function debounced(task: () => Promise<void>): () => void {
  let timer: NodeJS.Timeout | undefined;
  return () => {
    clearTimeout(timer);
    timer = setTimeout(() => task().catch(console.error), REST);
  };
}
