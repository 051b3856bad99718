// The colours and the plugin for VS Code's own TypeScript server need only the manifest.
import type * as vscode from "vscode";
import { registerCompiledView } from "./compiled-view";
import { ServerChoice } from "./server-choice";

let choice: ServerChoice | undefined;

export function activate(context: vscode.ExtensionContext): void {
  const servers = (choice = new ServerChoice(context));
  registerCompiledView(context, (document) => servers.settingsOf(document));
}

export const deactivate = (): Promise<void> | undefined => choice?.stop();
