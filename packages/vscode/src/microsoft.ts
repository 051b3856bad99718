// How Microsoft's two extensions decide which of them serves TypeScript. The built-in one runs tsserver,
// which loads our plugin, unless the native one is installed and `useTsgo` is on. The native one runs
// TypeScript 7, which loads no plugins. It lets other extensions change its answers, but not its requests.
import * as vscode from "vscode";

const BUILT_IN = "vscode.typescript-language-features";
const NATIVE = ["typescriptteam.vscode-typescript", "typescriptteam.native-preview"];
const USE_NATIVE = "experimental.useTsgo";
/** The setting's section, and then its deprecated one. */
const SECTIONS = ["js/ts", "typescript"];

export interface NativeApi {
  registerLspMiddleware?(
    method: string,
    change: (answer: unknown, context: { params: unknown }) => unknown,
  ): vscode.Disposable;
}

export const hasBuiltIn = (): boolean => vscode.extensions.getExtension(BUILT_IN) !== undefined;

/** The native extension, if it is the one that serves. */
export function servingNative(): vscode.Extension<NativeApi | undefined> | undefined {
  const settings = SECTIONS.map((section) => vscode.workspace.getConfiguration(section).inspect(USE_NATIVE));
  const values = [
    ...settings.map((each) => each?.workspaceValue),
    ...settings.map((each) => each?.globalValue),
  ];
  if (values.find((value) => value !== undefined) !== true) return undefined;
  return NATIVE.map((id) => vscode.extensions.getExtension(id)).find(Boolean);
}

export const changesChoice = (event: vscode.ConfigurationChangeEvent): boolean =>
  SECTIONS.some((section) => event.affectsConfiguration(`${section}.${USE_NATIVE}`));

export async function useBuiltInHere(): Promise<void> {
  await vscode.workspace
    .getConfiguration(SECTIONS[0])
    .update(USE_NATIVE, false, vscode.ConfigurationTarget.Workspace);
}

/** Makes the native extension forget the errors that it has shown. */
export async function restartNative(): Promise<void> {
  await vscode.commands.executeCommand("typescript.native-preview.restart").then(undefined, () => undefined);
}
