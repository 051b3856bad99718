// Starts the language server of the project's TypeScript 7, and checks that it is one that we can use.
import { spawn } from "node:child_process";
import {
  findTypeScript,
  unknownVersion,
  type InstalledTypeScript,
} from "@pipe-adverbs/typescript-common/installed";
import * as lsp from "vscode-languageserver-protocol/node";

const COMMAND = "pipe-adverbs lsp";

export interface TypeScriptServer extends InstalledTypeScript {
  connection: lsp.MessageConnection;
  capabilities: lsp.ServerCapabilities;
  /** Gives the reason, if the server ends or turns out to have changed. */
  failure: Promise<Error>;
  /** The config of an open file's project, if it has one. */
  configOf(uri: string): Promise<string | undefined>;
}

/** Takes the first of `folders` that has TypeScript 7. Throws an error that tells the user what to do. */
export async function startTypeScript(
  folders: string[],
  params: lsp.InitializeParams,
): Promise<TypeScriptServer> {
  const installed = findNative(folders);
  const { compiler, version } = installed;
  const changed = (reason: string): Error =>
    unknownVersion(COMMAND, version, `its language server ${reason}`);

  const child = spawn(compiler, ["--lsp", "--stdio"], {
    stdio: ["pipe", "pipe", "inherit"],
    windowsHide: true,
  });
  process.on("exit", () => child.kill());
  let fail!: (error: Error) => void;
  const failure = new Promise<Error>((resolve) => (fail = resolve));
  child.on("error", fail);
  child.on("exit", (code, signal) =>
    fail(new Error(`The language server of typescript ${version} ended with ${signal ?? `code ${code}`}.`)),
  );
  const connection = lsp.createMessageConnection(child.stdout, child.stdin);
  connection.listen();

  const started = connection.sendRequest<lsp.InitializeResult>("initialize", params).catch(() => undefined);
  const result = await Promise.race([started, failure.then(() => undefined)]);
  const fault = result?.capabilities ? faultIn(result.capabilities) : "did not start";
  if (fault) {
    child.kill();
    throw changed(fault);
  }

  async function configOf(uri: string): Promise<string | undefined> {
    try {
      const info = await connection.sendRequest<{ configFilePath: string }>("custom/projectInfo", {
        textDocument: { uri },
      });
      return info.configFilePath || undefined;
    } catch (error) {
      const { MethodNotFound, InvalidRequest, InvalidParams } = lsp.ErrorCodes;
      const { code } = error as lsp.ResponseError;
      if (code === MethodNotFound || code === InvalidRequest || code === InvalidParams) {
        fail(changed("does not tell a file's project"));
      }
      return undefined;
    }
  }

  return { ...installed, connection, capabilities: result!.capabilities, failure, configOf };
}

function findNative(folders: string[]): InstalledTypeScript {
  const errors: unknown[] = [];
  for (const folder of folders) {
    try {
      const found = findTypeScript(COMMAND, folder);
      if (found.isNative) return found;
      throw new Error(
        `${COMMAND} needs typescript 7 or later. This project has typescript ${found.version}. ` +
          'Load the plugin "pipe-adverbs/typescript" instead, or run: npm install --save-dev typescript@7.1',
      );
    } catch (error) {
      errors.push(error);
    }
  }
  throw errors[0];
}

function faultIn({
  positionEncoding = "utf-16",
  diagnosticProvider,
}: lsp.ServerCapabilities): string | undefined {
  if (positionEncoding !== "utf-16") return `counts columns in ${positionEncoding}`;
  return diagnosticProvider ? undefined : "gives no diagnostics on request";
}
