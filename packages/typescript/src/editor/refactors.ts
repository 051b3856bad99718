// A refactor is offered only once its edits are known to have a form in the source.
import type { TypedText } from "@pipe-adverbs/typed-text";
import { CURSOR, relabelled, sourceOffset, typedCursor } from "@pipe-adverbs/typed-text/editing";
import type ts from "typescript";
import { positionOf } from "../spans";
import type { Editor, Requests } from "./editor";
import { toSourceEdits } from "./edits";
import { askAbout, askAroundPipeline } from "./positions";

type CursorOrSelection = number | ts.TextRange;

/** The one refactor that rewrites expressions in other files. */
const REWRITES_CALLS = "Convert parameters to destructured object";
/** The refactors that act on the function around the cursor. */
const ABOUT_FUNCTION = /^(Add or remove braces|Convert arrow function|Infer function return type)/;
/** What to try in place of a refactor that needs an answer from the user first. Both move the same text. */
const TRIED_INSTEAD: Record<string, string> = { "Move to file": "Move to a new file" };

const REFUSAL = "This change cannot be written with pipes.";

export function refactorRequests(editor: Editor): Requests {
  const { typescript, project, unmapped, typedTextOf } = editor;

  const getEditsForRefactor: ts.LanguageService["getEditsForRefactor"] = (
    fileName,
    format,
    place,
    name,
    ...rest
  ) => {
    const info = unmapped.getEditsForRefactor(
      fileName,
      format,
      askFor(typedTextOf(fileName), place, name),
      name,
      ...rest,
    );
    if (!info) return undefined;
    const marked = toSourceEdits(editor, withCursor(info));
    return marked ? { ...info, ...withoutCursor(marked) } : { edits: [], notApplicableReason: REFUSAL };
  };

  function canMake(
    fileName: string,
    place: CursorOrSelection,
    refactor: string,
    action: string,
    preferences?: ts.UserPreferences,
  ) {
    const format = project.projectService.getFormatCodeOptions(typescript.server.toNormalizedPath(fileName));
    const [name, actionName] = [TRIED_INSTEAD[refactor] ?? refactor, TRIED_INSTEAD[action] ?? action];
    try {
      return Boolean(
        getEditsForRefactor(fileName, format, place, name, actionName, preferences)?.edits.length,
      );
    } catch (error) {
      // One refactor that fails an assertion of TypeScript's must not take the others with it.
      if (error instanceof Error) return false;
      throw error;
    }
  }

  return {
    getEditsForRefactor,

    getApplicableRefactors(fileName, place, preferences, ...rest) {
      const file = typedTextOf(fileName);
      const offersAt = (asked: CursorOrSelection) =>
        unmapped.getApplicableRefactors(fileName, asked, preferences, ...rest);
      let offers = offersAt(askFor(file, place, ""));
      const around = file && aroundPipeline(file, place);
      if (around !== undefined) {
        const isAboutFunction = ({ name }: ts.ApplicableRefactorInfo) => ABOUT_FUNCTION.test(name);
        offers = [
          ...offers.filter((offer) => !isAboutFunction(offer)),
          ...offersAt(around).filter(isAboutFunction),
        ];
      }
      return offers.flatMap((offer) => {
        if (!file && offer.name !== REWRITES_CALLS) return offer;
        const actions = offer.actions
          .filter(
            (action) =>
              action.notApplicableReason || canMake(fileName, place, offer.name, action.name, preferences),
          )
          .map((action) =>
            file ? { ...action, range: action.range && sourceLines(editor, fileName, action.range) } : action,
          );
        return actions.length > 0 ? relabelled(file, { ...offer, actions }) : [];
      });
    },

    getMoveToRefactoringFileSuggestions(fileName, place, ...rest) {
      const found = unmapped.getMoveToRefactoringFileSuggestions(
        fileName,
        askFor(typedTextOf(fileName), place, ""),
        ...rest,
      );
      return relabelled(typedTextOf(fileName), found);
    },
  };
}

function askFor(file: TypedText | undefined, place: CursorOrSelection, refactor: string): CursorOrSelection {
  if (!file) return place;
  const around = ABOUT_FUNCTION.test(refactor) ? aroundPipeline(file, place) : undefined;
  return (
    around ?? (typeof place === "number" ? positionOf(file, typedCursor(file, place)) : askAbout(file, place))
  );
}

function aroundPipeline(file: TypedText, place: CursorOrSelection): number | undefined {
  return askAroundPipeline(file, typeof place === "number" ? place : place.pos);
}

/** The code that an extraction takes, which TypeScript gives in lines and columns from zero. */
function sourceLines(
  { unmapped, typedTextOf }: Editor,
  fileName: string,
  range: ts.RefactorActionInfo["range"] & {},
) {
  const file = typedTextOf(fileName)!;
  // The blank text at its start has the lines of the source.
  const typed = unmapped.getProgram()!.getSourceFile(fileName)!;
  const [start, end] = [range.start, range.end].map(({ line, offset }) => {
    const position = sourceOffset(
      file,
      typed.getPositionOfLineAndCharacter(line, offset) - file.source.length,
    );
    const found = position === undefined ? undefined : typed.getLineAndCharacterOfPosition(position);
    return found && { line: found.line, offset: found.character };
  });
  return start && end && { start, end };
}

/** Marks the place to rename in the new text. TypeScript gives it as an offset in the edited typed text. */
function withCursor({
  edits,
  renameFilename,
  renameLocation = -1,
}: ts.RefactorEditInfo): ts.FileTextChanges[] {
  return edits.map((change) => {
    if (change.fileName !== renameFilename) return change;
    let growth = 0;
    const textChanges = change.textChanges.map(({ span, newText }) => {
      const index = renameLocation - span.start - growth;
      growth += newText.length - span.length;
      const isHere = index >= 0 && index < newText.length;
      return { span, newText: isHere ? newText.slice(0, index) + CURSOR + newText.slice(index) : newText };
    });
    return { ...change, textChanges };
  });
}

function withoutCursor(marked: ts.FileTextChanges[]): ts.RefactorEditInfo {
  let renameLocation: number | undefined;
  const edits = marked.map((change) => {
    let growth = 0;
    const textChanges = change.textChanges.map(({ span, newText }) => {
      if (newText.includes(CURSOR)) renameLocation = span.start + growth + newText.indexOf(CURSOR);
      growth += newText.length - span.length;
      return { span, newText: newText.replace(CURSOR, "") };
    });
    return { ...change, textChanges };
  });
  return { edits, renameLocation };
}
