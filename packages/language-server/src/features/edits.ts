// TypeScript's edits, as edits of what the user wrote.
import * as editing from "@pipe-adverbs/typed-text/editing";
import type * as lsp from "vscode-languageserver-protocol";
import { createScript, DEFAULT_SETTINGS, readText, type PipedScript, type Script } from "../script";
import type { Context } from "./context";

export interface FileChange {
  uri: string;
  edits: lsp.TextEdit[];
}

/** Gives the edits of each file's source, in the order of `changes`: all of them, or none. */
export function toSourceEdits(context: Context, changes: FileChange[]): lsp.TextEdit[][] | undefined {
  const scripts = changes.map(
    ({ uri }) => context.scriptAt(uri) ?? createScript({ uri, text: readText(uri) ?? "" }),
  );
  // TypeScript has read a file with pipes that we did not know of, and so could not understand it.
  if (scripts.some(({ uri, typed }) => typed && !context.pipedAt(uri))) return undefined;
  const files = scripts.map(({ fileName, text, typed, checked, settings }, index) => ({
    fileName,
    source: text,
    file: typed,
    options: () => settings ?? DEFAULT_SETTINGS,
    edits: changes[index].edits.map(({ range, newText }) => ({
      range: checked.offsets(range),
      text: newText,
    })),
  }));
  return editing
    .toSourceEdits(files)
    ?.map((edits, index) => edits.map((edit) => textEdit(scripts[index], edit)));
}

/** Imports one of our adverbs or modifiers. */
export function importEdit(file: PipedScript, module: string, name: string): lsp.TextEdit {
  return textEdit(file, editing.importEdit(file.typed, file.fileName, module, [name]));
}

/** Passes the text edits of all files through `map`, and keeps what creates, renames or deletes a file. */
export function mapWorkspaceEdit(
  context: Context,
  edit: lsp.WorkspaceEdit,
  map: (changes: FileChange[]) => lsp.TextEdit[][] | undefined,
): lsp.WorkspaceEdit | undefined {
  const copy = structuredClone(edit);
  const byUri = Object.entries(copy.changes ?? {}).map(([uri, edits]) => ({ uri, edits }));
  const ordered = (copy.documentChanges ?? []).filter((change) => "edits" in change);
  const mapped = map([
    ...byUri,
    ...ordered.map(({ textDocument, edits }) => ({ uri: textDocument.uri, edits: edits as lsp.TextEdit[] })),
  ]);
  if (!mapped) return undefined;
  const editorUri = (uri: string): string => context.scriptAt(uri)?.uri ?? uri;
  copy.changes &&= Object.fromEntries(byUri.map(({ uri }, index) => [editorUri(uri), mapped[index]]));
  ordered.forEach((change, index) => {
    const { uri } = change.textDocument;
    change.textDocument = { uri: editorUri(uri), version: context.scriptAt(uri)?.opened?.version ?? null };
    change.edits = mapped[byUri.length + index];
  });
  return copy;
}

function textEdit({ source }: Script, { range, text }: editing.TextEdit): lsp.TextEdit {
  const newText = source.text.includes("\r\n") ? text.replace(/\r?\n/g, "\r\n") : text;
  return { range: source.range(range), newText };
}
