// The command that shows a file compiled. The colours and the TypeScript plugin need only the manifest.
import { posix } from "node:path";
import { compile, type CompileOptions } from "@pipe-adverbs/compile";
import { isScriptFile } from "@pipe-adverbs/parser/meaning/dialects";
import * as vscode from "vscode";

const SCHEME = "pipe-adverbs";

const EXTENSIONS: Record<string, string> = {
  javascript: ".js",
  javascriptreact: ".jsx",
  typescript: ".ts",
  typescriptreact: ".tsx",
};

export function activate({ subscriptions }: vscode.ExtensionContext): void {
  const changes = new vscode.EventEmitter<vscode.Uri>();
  subscriptions.push(
    changes,
    vscode.workspace.registerTextDocumentContentProvider(SCHEME, {
      onDidChange: changes.event,
      provideTextDocumentContent: async ({ query }) =>
        compiledText(await vscode.workspace.openTextDocument(vscode.Uri.parse(decodeURIComponent(query)))),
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

/** A name that tells the document's dialect. One that was never saved has only its language to go by. */
function fileNameOf({ uri, languageId }: vscode.TextDocument): string {
  const name = posix.basename(uri.path);
  return isScriptFile(name) ? name : name + (EXTENSIONS[languageId] ?? "");
}

function compiledUri(document: vscode.TextDocument): vscode.Uri {
  const { name, ext } = posix.parse(fileNameOf(document));
  const query = encodeURIComponent(document.uri.toString());
  return vscode.Uri.from({ scheme: SCHEME, path: `/${name} (compiled)${ext}`, query });
}

async function compiledText(document: vscode.TextDocument): Promise<string> {
  const { topicToken, runtime, runtimeModule, optimize } = await settingsOf(document);
  try {
    return compile(document.getText(), {
      filename: fileNameOf(document),
      topicToken,
      runtime,
      runtimeModule,
      optimize,
    }).code;
  } catch (error) {
    return (error as Error).message.replace(/^/gm, "// ");
  }
}

/** The compiler's options for a document. They come from our plugin in the TypeScript server, so that the two agree. */
async function settingsOf({ uri }: vscode.TextDocument): Promise<CompileOptions> {
  const response = await vscode.commands
    .executeCommand<{ body?: CompileOptions }>("typescript.tsserverRequest", "_pipeAdverbsSettings", {
      file: uri,
    })
    // The user may have turned the built-in TypeScript support off.
    .then(undefined, () => undefined);
  return response?.body ?? {};
}
