// Renaming a name, and updating imports when a file is renamed.
import { isBuiltInName, relabelled, TOPIC_RENAME_REFUSAL } from "@pipe-adverbs/typed-text/editing";
import * as lsp from "vscode-languageserver-protocol";
import type { Context, Features } from "./context";
import { mapWorkspaceEdit, toSourceEdits } from "./edits";
import { sourceLocation } from "./places";
import { askAtName, writtenRange } from "./positions";
import { topicOf } from "./topic";

const refusal = (reason = "You cannot rename this element.") =>
  new lsp.ResponseError(lsp.LSPErrorCodes.RequestFailed, reason);

export const renameFeatures: Features = {
  async "textDocument/prepareRename"(params: lsp.PrepareRenameParams, context) {
    const file = context.pipedAt(params.textDocument.uri);
    const position = askAtRenamed(params, context);
    const found = await context.forward<{ range: lsp.Range; placeholder: string } | null>({ position });
    if (!file || !found) return found;
    const range = writtenRange(file, found.range);
    if (!range) throw refusal();
    return relabelled(file.typed, { ...found, range });
  },

  async "textDocument/rename"(params: lsp.RenameParams, context) {
    const edit = await context.forward<lsp.WorkspaceEdit | null>({ position: askAtRenamed(params, context) });
    // A name that the typed text writes twice is edited once.
    const written = (uri: string, { range, newText }: lsp.TextEdit): lsp.TextEdit[] => {
      const location = sourceLocation(context, { uri, range });
      return location ? [{ range: location.range, newText }] : [];
    };
    return (
      edit &&
      mapWorkspaceEdit(context, edit, (changes) =>
        changes.map(({ uri, edits }) => edits.flatMap((each) => written(uri, each))),
      )
    );
  },

  // Each edit stands alone, and one in generated code is of no concern.
  async "workspace/willRenameFiles"(_: lsp.RenameFilesParams, context) {
    const edit = await context.forward<lsp.WorkspaceEdit | null>();
    return (
      edit &&
      mapWorkspaceEdit(context, edit, (changes) =>
        changes.map(({ uri, edits }) =>
          edits.flatMap((each) => toSourceEdits(context, [{ uri, edits: [each] }])?.[0] ?? []),
        ),
      )
    );
  },
};

function askAtRenamed(params: lsp.TextDocumentPositionParams, context: Context): lsp.Position {
  if (topicOf(context, params)) throw refusal(TOPIC_RENAME_REFUSAL);
  const file = context.pipedAt(params.textDocument.uri);
  const position = askAtName(file, params.position);
  // A built-in adverb or modifier is a member of our own module there.
  const isOurs = file && position && isBuiltInName(file.typed, file.source.offset(params.position));
  if (!position || isOurs) throw refusal();
  return position;
}
