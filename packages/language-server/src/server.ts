// The life of the server: it starts TypeScript's, hands the editor's messages to a session, and ends.
import * as lsp from "vscode-languageserver-protocol";
import { announcedCapabilities, paramsForTypeScript } from "./capabilities";
import { Session } from "./session";
import { startTypeScript } from "./typescript-server";
import { pathOf } from "./uris";

export function serve(editor: lsp.MessageConnection): void {
  let session: Session | undefined;
  let isShutDown = false;

  async function showError(message: string): Promise<void> {
    console.error(message);
    await editor.sendNotification("window/showMessage", { type: lsp.MessageType.Error, message });
  }

  async function initialize(params: lsp.InitializeParams): Promise<lsp.InitializeResult> {
    const uris = params.workspaceFolders?.map(({ uri }) => uri) ?? [];
    const roots = (uris.length > 0 ? uris : [params.rootUri ?? ""]).flatMap((uri) => pathOf(uri) ?? []);
    try {
      const typescript = await startTypeScript([...roots, process.cwd()], paramsForTypeScript(params));
      session = new Session(editor, params.capabilities, typescript, roots);
      // An editor starts a server anew when it ends, so we end along with TypeScript's.
      void typescript.failure.then(async ({ message }) => {
        if (!isShutDown) await showError(message).finally(exit);
      });
      return {
        capabilities: announcedCapabilities(typescript.capabilities, params.capabilities),
        serverInfo: { name: "pipe-adverbs", version: `with TypeScript ${typescript.version}` },
      };
    } catch (error) {
      const { message } = error as Error;
      await showError(message);
      throw new lsp.ResponseError(lsp.LSPErrorCodes.RequestFailed, message, { retry: false });
    }
  }

  const exit = (): never => process.exit(isShutDown ? 0 : 1);

  editor.onRequest((method, params, token) => {
    if (isShutDown) return new lsp.ResponseError(lsp.ErrorCodes.InvalidRequest, "The server is shut down.");
    if (method === "shutdown") {
      isShutDown = true;
      return null;
    }
    if (session) return session.answer(method, params, token);
    if (method === "initialize") return initialize(params as lsp.InitializeParams);
    return new lsp.ResponseError(lsp.ErrorCodes.ServerNotInitialized, "The server is not initialized.");
  });
  editor.onNotification((method, params) => (method === "exit" ? exit() : session?.take(method, params)));
  editor.onClose(exit);
  for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, exit);
  // A fault in work that no request waits for must not end the session.
  process.on("unhandledRejection", console.error);
  editor.listen();
}
