// Completion, with our own names after an `@`, and without those of the typed text.
import type { TypedText } from "@pipe-adverbs/typed-text";
import * as editing from "@pipe-adverbs/typed-text/editing";
import type ts from "typescript";
import type { Editor, Requests } from "./editor";
import { importAction, toSourceEdits } from "./edits";
import { askAfter, copiedSpan } from "./positions";

type Completion = ts.CompletionEntry;

const FUNCTION = "function" as ts.ScriptElementKind;
const NO_COMPLETIONS: ts.CompletionInfo = {
  isGlobalCompletion: false,
  isMemberCompletion: false,
  isNewIdentifierLocation: false,
  entries: [],
};

export function completionRequests(editor: Editor): Requests {
  const { unmapped, typedTextOf } = editor;

  /** Maps what an entry replaces, which may be more than the word, as in `(await %).name`. */
  function toSourceEntry(fileName: string, file: TypedText, entry: Completion): Completion | undefined {
    const { replacementSpan: span, insertText = entry.name } = entry;
    if (!span) return entry;
    const copied = copiedSpan(file, span);
    if (copied) return { ...entry, replacementSpan: copied };
    const edits = toSourceEdits(editor, [{ fileName, textChanges: [{ span, newText: insertText }] }]);
    const [edit, another] = edits?.[0].textChanges ?? [];
    return edit && !another ? { ...entry, replacementSpan: edit.span, insertText: edit.newText } : undefined;
  }

  return {
    getCompletionsAtPosition(fileName, position, options, format) {
      const file = typedTextOf(fileName);
      const ourNames = file && editing.namesAt(file, position);
      // TypeScript answers a typed `@` only in JSDoc.
      const asked = ourNames ? { ...options, triggerCharacter: undefined } : options;
      const found = unmapped.getCompletionsAtPosition(fileName, askAfter(file, position), asked, format);
      const info = found ?? (ourNames ? NO_COMPLETIONS : undefined);
      if (!info) return undefined;
      const others = info.entries.filter((entry) => !isOurs(entry, fileName));
      if (!file) return { ...info, entries: others };
      const entries = others.flatMap((entry) => toSourceEntry(fileName, file, entry) ?? []);
      return {
        ...info,
        optionalReplacementSpan:
          info.optionalReplacementSpan && copiedSpan(file, info.optionalReplacementSpan),
        entries: ourNames ? editing.withOurNames(file, ourNames, entries, { read, write }) : entries,
      };
    },

    getCompletionEntryDetails(fileName, position, name, format, source, preferences, data) {
      const file = typedTextOf(fileName);
      if (file && source && !data && source === editing.namesAt(file, position)?.module) {
        const codeActions = [importAction(editor, fileName, source, [name], preferences)];
        return {
          name,
          kind: FUNCTION,
          kindModifiers: "",
          displayParts: [{ text: name, kind: "functionName" }],
          codeActions,
        };
      }
      const asked = askAfter(file, position);
      const details = unmapped.getCompletionEntryDetails(
        fileName,
        asked,
        name,
        format,
        source,
        preferences,
        data,
      );
      const codeActions = details?.codeActions?.flatMap((action) => {
        const changes = toSourceEdits(editor, action.changes);
        return changes ? { ...action, changes } : [];
      });
      return details && editing.relabelled(file, { ...details, codeActions });
    },
  };
}

function isOurs(entry: Completion, fileName: string): boolean {
  return (
    editing.isHelperFile(entry.data?.fileName ?? "") || editing.isPrivateCompletion(read(entry), fileName)
  );
}

function read({ name, source, data, kind }: Completion): editing.Completion {
  return { name, module: source && (data?.moduleSpecifier ?? source), isGuess: kind === "warning" };
}

function write({ name, module }: editing.Completion): Completion {
  const entry = { name, kind: FUNCTION, sortText: "0" };
  if (!module) return entry;
  return { ...entry, source: module, sourceDisplay: [{ text: module, kind: "text" }], hasAction: true };
}
