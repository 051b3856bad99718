// The imports that pasted code needs. We paste into the source, and TypeScript looks for them in its typed text.
import { mayContainPipes } from "@pipe-adverbs/parser";
import type ts from "typescript";
import { withoutTemporaryPaste } from "../patches";
import { spanOf } from "../spans";
import { sourceText, type Editor, type Requests } from "./editor";
import { toSourceEdits } from "./edits";
import { askAbout } from "./positions";

export function pasteRequests(editor: Editor): Requests {
  const { project, unmapped, typedTextOf } = editor;

  function askFor(fileName: string, ranges: ts.TextRange[]): ts.TextRange[] {
    const file = typedTextOf(fileName);
    return file ? ranges.map((range) => askAbout(file, range)) : ranges;
  }

  /** Asks TypeScript for the imports, while the target holds the pasted text at `pasted`. */
  function findImports(args: ts.PasteEditsArgs, pasted: ts.TextRange[], format: ts.FormatCodeSettings) {
    const { targetFile, copiedFrom } = args;
    const program = unmapped.getProgram()!;
    const typed = program.getSourceFile(targetFile)!;
    const pasteLocations = askFor(targetFile, pasted);
    const pastedText = pasteLocations.map(({ pos, end }) => typed.text.slice(pos, end));
    const isCopied = copiedFrom?.range.length === pasted.length;
    const from = isCopied
      ? { file: copiedFrom.file, range: askFor(copiedFrom.file, copiedFrom.range) }
      : undefined;
    const found = withoutTemporaryPaste(project, program, typed, () =>
      unmapped.getPasteEdits({ ...args, pasteLocations, pastedText, copiedFrom: from }, format),
    );
    const isPaste = ({ span, newText }: ts.TextChange) =>
      pasteLocations.some(({ pos }, index) => span.start === pos && newText === pastedText[index]);
    const imports = found.edits.map((change) => ({
      ...change,
      textChanges: change.textChanges.filter((edit) => change.fileName !== targetFile || !isPaste(edit)),
    }));
    return { ...found, edits: toSourceEdits(editor, imports) ?? [] };
  }

  function withText<Result>(fileName: string, text: string, run: () => Result): Result {
    const original = sourceText(editor, fileName);
    const replace = (before: string, after: string): void => {
      project.getScriptInfo(fileName)!.editContent(0, before.length, after);
      project.updateGraph();
    };
    replace(original, text);
    try {
      return run();
    } finally {
      replace(text, original);
    }
  }

  return {
    preparePasteEditsForFile: (fileName, ranges) =>
      unmapped.preparePasteEditsForFile(fileName, askFor(fileName, ranges)),

    getPasteEdits(args, format) {
      const { targetFile, pasteLocations, pastedText, copiedFrom } = args;
      const hasPipes =
        typedTextOf(targetFile) ||
        (copiedFrom && typedTextOf(copiedFrom.file)) ||
        pastedText.some(mayContainPipes);
      if (!hasPipes) return unmapped.getPasteEdits(args, format);
      if (copiedFrom?.file === targetFile) return { edits: [] };

      const whole = pastedText.join(format.newLineCharacter ?? "\n");
      const pastes = pasteLocations
        .map(({ pos, end }, index) => ({
          span: spanOf({ start: pos, end }),
          newText: pastedText.length === pasteLocations.length ? pastedText[index] : whole,
        }))
        .sort((a, b) => a.span.start - b.span.start);
      let text = sourceText(editor, targetFile);
      let growth = 0;
      const pasted = pastes.map(({ span, newText }) => {
        const pos = span.start + growth;
        text = text.slice(0, pos) + newText + text.slice(pos + span.length);
        growth += newText.length - span.length;
        return { pos, end: pos + newText.length };
      });

      const found = withText(targetFile, text, () => findImports(args, pasted, format));
      const edits = found.edits.map((change) =>
        change.fileName === targetFile ? withPastes(change, pastes, pasted) : change,
      );
      return { ...found, edits: edits.every((change) => change !== undefined) ? edits : [] };
    },
  };
}

/** Moves edits of the text after the paste to the text before it. One inside the pasted text has no such place. */
function withPastes(change: ts.FileTextChanges, pastes: ts.TextChange[], pasted: ts.TextRange[]) {
  const isInside = ({ span }: ts.TextChange) =>
    pasted.some(({ pos, end }) => pos < span.start + span.length && span.start < end);
  if (change.textChanges.some(isInside)) return undefined;
  const moved = change.textChanges.map(({ span, newText }) => {
    const earlier = pastes.filter((_, index) => pasted[index].end <= span.start);
    const growth = earlier.reduce((sum, paste) => sum + paste.newText.length - paste.span.length, 0);
    return { span: { ...span, start: span.start - growth }, newText, order: earlier.length - 0.5 };
  });
  const textChanges = [...moved, ...pastes.map((paste, order) => ({ ...paste, order }))]
    .sort((a, b) => a.order - b.order)
    .map(({ span, newText }) => ({ span, newText }));
  return { ...change, textChanges };
}
