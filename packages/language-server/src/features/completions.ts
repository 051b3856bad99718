// Completion, with our own names after an `@`, and without those of the typed text.
import * as editing from "@pipe-adverbs/typed-text/editing";
import * as lsp from "vscode-languageserver-protocol";
import type { PipedScript } from "../script";
import { fileNameOf } from "../uris";
import type { Context, Features } from "./context";
import { importEdit, toSourceEdits } from "./edits";

type Item = lsp.CompletionItem;

export const completionFeatures: Features = {
  async "textDocument/completion"({ textDocument: { uri }, position }: lsp.CompletionParams, context) {
    const file = context.pipedAt(uri);
    const offset = file?.source.offset(position) ?? 0;
    const ourNames = file && editing.namesAt(file.typed, offset);
    const found = await context.forward<lsp.CompletionList | null>({
      ...(file && { position: file.checked.position(editing.typedCursorAfter(file.typed, offset)) }),
      // TypeScript answers a typed `@` only in JSDoc.
      ...(ourNames && { context: { triggerKind: lsp.CompletionTriggerKind.Invoked } }),
    });
    if (!found && !ourNames) return null;

    const fileName = fileNameOf(uri);
    let items = withoutTwins(found?.items ?? []).filter(
      (item) => !editing.isPrivateCompletion(read(item), fileName),
    );
    if (file) items = items.flatMap((item) => toSourceItem(context, file, item) ?? []);
    if (ourNames) {
      items = editing.withOurNames(file.typed, ourNames, items, { read, write: (ours) => write(file, ours) });
    }
    return {
      isIncomplete: found?.isIncomplete ?? false,
      // An item comes back alone to be resolved, so it must tell its file.
      items: items.map((item) => (item.data ? { ...item, data: { uri, typescript: item.data } } : item)),
    };
  },

  async "completionItem/resolve"(item: Item, context) {
    if (!item.data?.typescript) return item;
    const { uri, typescript: data } = item.data;
    const asked = { data, textEdit: undefined, additionalTextEdits: undefined };
    const { detail, documentation, additionalTextEdits: edits } = await context.forward<Item>(asked);
    return {
      ...item,
      ...editing.relabelled(context.pipedAt(uri)?.typed, { detail, documentation }),
      additionalTextEdits:
        (edits && toSourceEdits(context, [{ uri, edits }])?.[0]) ?? item.additionalTextEdits,
    };
  },
};

/** The typed text reads the runtime's CommonJS build, so TypeScript may know each of its exports twice. */
function withoutTwins(items: Item[]): Item[] {
  const seen = new Set<string>();
  return items.filter((item) => {
    const { name, module } = read(item);
    const key = `${name} ${item.kind} ${module}`;
    return !module || (!seen.has(key) && seen.add(key));
  });
}

function read({ label, kind, data }: Item): editing.Completion {
  return {
    name: label,
    module: data?.autoImport?.moduleSpecifier,
    isGuess: kind === lsp.CompletionItemKind.Text,
  };
}

function write(file: PipedScript, { name, module }: editing.Completion): Item {
  const item = { label: name, kind: lsp.CompletionItemKind.Function, sortText: "0" };
  if (!module) return item;
  return {
    ...item,
    labelDetails: { description: module },
    detail: editing.importTitle(module, [name]),
    additionalTextEdits: [importEdit(file, module, name)],
  };
}

/** Gives `undefined` for an item whose edits have no form in the source. */
function toSourceItem(context: Context, file: PipedScript, item: Item): Item | undefined {
  const { textEdit: edit, additionalTextEdits: edits } = item;
  const textEdit = edit && toSourceEdit(context, file, edit);
  const additionalTextEdits = edits && toSourceEdits(context, [{ uri: file.uri, edits }])?.[0];
  const inserted = textEdit?.newText ?? item.insertText;
  const isPrivate = inserted !== editing.relabelled(file.typed, inserted);
  if (isPrivate || (edit && !textEdit) || (edits && !additionalTextEdits)) return undefined;
  return { ...item, textEdit, additionalTextEdits };
}

/** Maps what an item replaces, which may be more than the word, as in `(await %).name`. */
function toSourceEdit(
  context: Context,
  file: PipedScript,
  edit: NonNullable<Item["textEdit"]>,
): Item["textEdit"] {
  const { newText } = edit;
  const copied = (range: lsp.Range): lsp.Range | undefined => {
    const found = editing.copiedRange(file.typed, file.checked.offsets(range));
    return found && file.source.range(found);
  };
  const whole = "range" in edit ? edit.range : edit.replace;
  const [insert, replace] = [copied("range" in edit ? whole : edit.insert), copied(whole)];
  if (insert && replace) return "range" in edit ? { newText, range: replace } : { newText, insert, replace };
  const edits = toSourceEdits(context, [{ uri: file.uri, edits: [{ range: whole, newText }] }])?.[0];
  return edits?.length === 1 ? edits[0] : undefined;
}
