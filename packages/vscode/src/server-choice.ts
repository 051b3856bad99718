// Runs our language server while VS Code's own TypeScript support, which loads our plugin, does not run.
import { dirname } from "node:path";
import type { CompileOptions } from "@pipe-adverbs/compile";
import { mayContainPipes } from "@pipe-adverbs/parser/quick-test";
import { findTypeScript } from "@pipe-adverbs/typescript-common/installed";
import * as vscode from "vscode";
import type { LanguageClient } from "vscode-languageclient/node";
import { createClient, LANGUAGES, silence } from "./client";
import {
  changesChoice,
  hasBuiltIn,
  restartNative,
  servingNative,
  useBuiltInHere,
  type NativeApi,
} from "./microsoft";

export class ServerChoice {
  private client?: LanguageClient;
  private silencers: vscode.Disposable[] = [];
  private hasWarned = false;
  private turn = Promise.resolve();

  constructor(private readonly context: vscode.ExtensionContext) {
    const chooseAnew = () => this.inTurn(() => this.stop().then(() => this.choose()));
    const choose = () => this.inTurn(() => this.choose());
    context.subscriptions.push(
      vscode.workspace.onDidOpenTextDocument(choose),
      vscode.workspace.onDidSaveTextDocument(choose),
      vscode.workspace.onDidGrantWorkspaceTrust(choose),
      vscode.workspace.onDidChangeConfiguration((event) => changesChoice(event) && chooseAnew()),
    );
    choose();
  }

  /** The compiler's options for a document. They come from whichever server checks it, so that the two agree. */
  async settingsOf({ uri }: vscode.TextDocument): Promise<CompileOptions> {
    if (this.client)
      return (await this.client.sendRequest("pipeAdverbs/settings", { uri: uri.toString() })) ?? {};
    const response = await vscode.commands
      .executeCommand<{ body?: CompileOptions }>("typescript.tsserverRequest", "_pipeAdverbsSettings", {
        file: uri,
      })
      // There may be no server at all.
      .then(undefined, () => undefined);
    return response?.body ?? {};
  }

  async stop(): Promise<void> {
    const { client } = this;
    this.client = undefined;
    for (const silencer of this.silencers.splice(0)) silencer.dispose();
    if (client?.isRunning()) await client.dispose();
  }

  private inTurn(task: () => Promise<void>): void {
    this.turn = this.turn.then(task).catch(console.error);
  }

  private async choose(): Promise<void> {
    const native = servingNative();
    // Our server runs the project's own TypeScript, which takes trust.
    if (this.client || (hasBuiltIn() && !native) || !vscode.workspace.isTrusted) return;
    const documents = vscode.workspace.textDocuments.filter(isInProjectWithPipes);
    if (documents.length === 0) return;

    const folder = documents.flatMap(foldersOf).find(hasTypeScript7);
    const api = await native?.activate();
    if (!folder) return this.warn("This project has no TypeScript 7 installed", native);
    if (native && !api?.registerLspMiddleware)
      return this.warn("Microsoft's TypeScript 7 extension is too old", native);

    const client = (this.client = createClient(this.context, folder, Boolean(native)));
    if (native) {
      this.silencers = silence(api as Required<NativeApi>, client);
      const shown = vscode.languages.getDiagnostics().flatMap(([, diagnostics]) => diagnostics);
      if (shown.some(({ source }) => source === "ts")) void restartNative();
    }
    await client.start();
  }

  private warn(reason: string, native: unknown): void {
    if (this.hasWarned || !native) return;
    this.hasWarned = true;
    const message = `${reason}, so pipes will be shown as errors. VS Code's built-in TypeScript can read them.`;
    void vscode.window
      .showWarningMessage(message, "Use It in This Workspace")
      .then((choice) => (choice ? useBuiltInHere() : undefined));
  }
}

function isInProjectWithPipes(document: vscode.TextDocument): boolean {
  if (document.uri.scheme !== "file" || !LANGUAGES.includes(document.languageId)) return false;
  try {
    return Boolean(require.resolve("pipe-adverbs/package.json", { paths: [dirname(document.fileName)] }));
  } catch {
    return mayContainPipes(document.getText());
  }
}

function foldersOf({ uri, fileName }: vscode.TextDocument): string[] {
  return [vscode.workspace.getWorkspaceFolder(uri)?.uri.fsPath ?? [], dirname(fileName)].flat();
}

function hasTypeScript7(folder: string): boolean {
  try {
    return findTypeScript("The extension", folder).isNative;
  } catch {
    return false;
  }
}
