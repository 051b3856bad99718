// The edits of the typed text, in TypeScript's form.
import * as editing from "@pipe-adverbs/typed-text/editing";
import type ts from "typescript";
import { rangeOf, spanOf, typedRange } from "../spans";
import { sourceText, type Editor } from "./editor";

/** Turns TypeScript's edits into edits of the source: all of them, or none. */
export function toSourceEdits(
  editor: Editor,
  changes: readonly ts.FileTextChanges[],
): ts.FileTextChanges[] | undefined {
  const files = changes.map(({ fileName, isNewFile, textChanges }): editing.FileEdits => {
    const file = isNewFile ? undefined : editor.typedTextOf(fileName);
    return {
      fileName,
      file,
      source: isNewFile ? "" : sourceText(editor, fileName),
      options: () => editor.settings(fileName),
      edits: textChanges.map(({ span, newText }) => ({
        range: file ? typedRange(file, span) : rangeOf(span),
        text: newText,
      })),
    };
  });
  return editing
    .toSourceEdits(files)
    ?.map((edits, index) => ({ ...changes[index], textChanges: edits.map(toTextChange) }));
}

/** Imports our adverbs or modifiers into a file with pipes. */
export function importAction(
  editor: Editor,
  fileName: string,
  module: string,
  names: string[],
  preferences?: ts.UserPreferences,
): ts.CodeAction {
  const file = editor.typedTextOf(fileName)!;
  const edit = editing.importEdit(file, fileName, module, names, preferences?.quotePreference);
  return {
    description: editing.importTitle(module, names),
    changes: [{ fileName, textChanges: [toTextChange(edit)] }],
  };
}

const toTextChange = ({ range, text }: editing.TextEdit): ts.TextChange => ({
  span: spanOf(range),
  newText: text,
});
