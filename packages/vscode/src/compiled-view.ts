// The command that shows a file compiled.
import { posix } from "node:path";
import type { CompileOptions } from "@pipe-adverbs/compile";
import { nameWithDialect } from "@pipe-adverbs/parser/meaning/dialects";
import * as vscode from "vscode";

const SCHEME = "pipe-adverbs";

export function registerCompiledView(
  { subscriptions }: vscode.ExtensionContext,
  settingsOf: (document: vscode.TextDocument) => Promise<CompileOptions>,
): void {
  const changes = new vscode.EventEmitter<vscode.Uri>();
  subscriptions.push(
    changes,
    vscode.workspace.registerTextDocumentContentProvider(SCHEME, {
      onDidChange: changes.event,
      async provideTextDocumentContent({ query }) {
        const document = await vscode.workspace.openTextDocument(vscode.Uri.parse(decodeURIComponent(query)));
        return compiledText(document, await settingsOf(document));
      },
    }),
    vscode.workspace.onDidChangeTextDocument(({ document }) => changes.fire(compiledUri(document))),
    vscode.commands.registerCommand("pipe-adverbs.showCompiled", async () => {
      const document = vscode.window.activeTextEditor?.document;
      if (!document) return;
      const options = { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true };
      await vscode.window.showTextDocument(compiledUri(document), options);
    }),
  );
}

const fileNameOf = ({ uri, languageId }: vscode.TextDocument): string =>
  nameWithDialect(posix.basename(uri.path), languageId);

function compiledUri(document: vscode.TextDocument): vscode.Uri {
  const { name, ext } = posix.parse(fileNameOf(document));
  const query = encodeURIComponent(document.uri.toString());
  return vscode.Uri.from({ scheme: SCHEME, path: `/${name} (compiled)${ext}`, query });
}

async function compiledText(document: vscode.TextDocument, settings: CompileOptions): Promise<string> {
  // The extension starts with any script, and most sessions never need the compiler.
  const { compileForReading } = await import("@pipe-adverbs/compile/internal");
  const { topicToken, runtime, runtimeModule, optimize } = settings;
  try {
    return compileForReading(document.getText(), {
      filename: fileNameOf(document),
      topicToken,
      runtime,
      runtimeModule,
      optimize,
    });
  } catch (error) {
    return (error as Error).message.replace(/^/gm, "// ");
  }
}
