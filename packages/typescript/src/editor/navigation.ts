// The requests that lead elsewhere. Volar loses the span of a declaration that holds a pipeline.
import { isGeneratedName, type TypedText } from "@pipe-adverbs/typed-text";
import { declaredRange, isHelperFile, isRepeated, relabelled } from "@pipe-adverbs/typed-text/editing";
import type ts from "typescript";
import { spanOf, typedRange } from "../spans";
import type { Editor, Requests } from "./editor";
import { askAtName, writtenSpan } from "./positions";

const CANNOT_RENAME: ts.RenameInfo = {
  canRename: false,
  localizedErrorMessage: "You cannot rename this element.",
};

export function navigationRequests(editor: Editor): Requests {
  const { unmapped, typedTextOf } = editor;

  /** Asks TypeScript, unless the cursor is on syntax of ours. */
  function ask<Rest extends unknown[], Answer>(
    request: (fileName: string, position: number, ...rest: Rest) => Answer | undefined,
    toSource: (answer: NoInfer<Answer>, fileName: string) => NoInfer<Answer>,
  ) {
    return (fileName: string, position: number, ...rest: Rest): Answer | undefined => {
      const asked = askAtName(typedTextOf(fileName), position);
      const answer = asked === undefined ? undefined : request(fileName, asked, ...rest);
      return answer && toSource(answer, fileName);
    };
  }

  const places = <Found extends ts.DocumentSpan>(found: readonly Found[]): Found[] =>
    found.flatMap((place) => sourcePlace(editor, place) ?? []);

  return {
    getDefinitionAtPosition: ask(unmapped.getDefinitionAtPosition, places),
    getTypeDefinitionAtPosition: ask(unmapped.getTypeDefinitionAtPosition, places),
    getImplementationAtPosition: ask(unmapped.getImplementationAtPosition, places),
    getReferencesAtPosition: ask(unmapped.getReferencesAtPosition, places),
    findRenameLocations: ask(unmapped.findRenameLocations, places) as Requests["findRenameLocations"],
    getFileReferences: (fileName) => places(unmapped.getFileReferences(fileName)),

    getDefinitionAndBoundSpan: ask(unmapped.getDefinitionAndBoundSpan, (found, fileName) => ({
      definitions: found.definitions && places(found.definitions),
      textSpan: sourceSpan(editor, fileName, found.textSpan),
    })),

    findReferences: ask(unmapped.findReferences, (symbols) =>
      symbols.flatMap((symbol) => {
        const references = places(symbol.references);
        // The definition of a keyword is its first use, which may be in generated code.
        const definition =
          sourcePlace(editor, symbol.definition) ??
          (references[0] && { ...symbol.definition, ...references[0] });
        return definition ? { definition, references } : [];
      }),
    ),

    getDocumentHighlights: ask(unmapped.getDocumentHighlights, (files) =>
      files.map(({ fileName, highlightSpans }) => ({
        fileName,
        highlightSpans: places(highlightSpans.map((span) => ({ ...span, fileName }))),
      })),
    ),

    getRenameInfo(fileName, position, preferences) {
      const file = typedTextOf(fileName);
      const asked = askAtName(file, position);
      const info = asked === undefined ? CANNOT_RENAME : unmapped.getRenameInfo(fileName, asked, preferences);
      if (!file || !info.canRename) return info;
      const triggerSpan = writtenSpan(file, info.triggerSpan);
      return triggerSpan ? relabelled(file, { ...info, triggerSpan }) : CANNOT_RENAME;
    },

    // The count applies only after generated names are taken out.
    getNavigateToItems: (search, count, ...rest) =>
      unmapped
        .getNavigateToItems(search, undefined, ...rest)
        .filter(({ name, fileName }) => !isGeneratedName(name) && !isHelperFile(fileName))
        .filter(({ fileName, textSpan }) => !isInRepeat(typedTextOf(fileName), textSpan))
        .slice(0, count)
        .map((item) =>
          relabelled(typedTextOf(item.fileName), {
            ...item,
            textSpan: sourceSpan(editor, item.fileName, item.textSpan),
          }),
        ),
  };
}

function isInRepeat(file: TypedText | undefined, span: ts.TextSpan): boolean {
  return file !== undefined && isRepeated(file, typedRange(file, span).start);
}

/** The source that one of TypeScript's spans stands for. */
export function sourceSpan({ typedTextOf }: Editor, fileName: string, span: ts.TextSpan): ts.TextSpan {
  const file = typedTextOf(fileName);
  return file ? spanOf(declaredRange(file, typedRange(file, span))) : span;
}

/** Gives `undefined` for a place that the user did not write. */
export function sourcePlace<Found extends ts.DocumentSpan & { kind?: string }>(
  editor: Editor,
  place: Found,
): Found | undefined {
  const { fileName, kind } = place;
  const file = editor.typedTextOf(fileName);
  if (!file) return isHelperFile(fileName) ? undefined : place;
  const isFile = kind === "module" || kind === "script";
  const textSpan = isFile ? sourceSpan(editor, fileName, place.textSpan) : writtenSpan(file, place.textSpan);
  if (!textSpan) return undefined;
  const context = place.contextSpan && file.toSource(typedRange(file, place.contextSpan));
  const contextSpan = context && context.end > textSpan.start ? spanOf(context) : undefined;
  return relabelled(file, { ...place, textSpan, contextSpan });
}
