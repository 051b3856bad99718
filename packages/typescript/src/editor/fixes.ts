// Quick fixes, and the other requests that edit whole files.
import {
  AWAIT_OUTSIDE_ASYNC,
  MISSING_NAME,
  missingImports,
  nameParametersAfterTopics,
  relabelled,
  type MissingImport,
} from "@pipe-adverbs/typed-text/editing";
import type ts from "typescript";
import { toSource } from "../diagnostics";
import type { Editor, Requests } from "./editor";
import { importAction, toSourceEdits } from "./edits";
import { askAbout, askAroundPipeline } from "./positions";

const ADD_ALL_IMPORTS = "fixMissingImport";
const DECLARES_CALLEE = /^fixMissing(FunctionDeclaration|Member)$/;

export function fixRequests(editor: Editor): Requests {
  const { unmapped, language, typedTextOf } = editor;

  /** Where to ask for the fixes of an error. TypeScript finds them by the error's own span, so that is looked up. */
  function askFor(fileName: string, range: ts.TextRange, code: number): ts.TextRange {
    const file = typedTextOf(fileName);
    if (!file) return range;
    // The fix of this one error goes on the function around it.
    const around = code === AWAIT_OUTSIDE_ASYNC ? askAroundPipeline(file, range.pos) : undefined;
    if (around !== undefined) return { pos: around, end: around + 1 };
    const error = unmapped.getSemanticDiagnostics(fileName).find((found) => {
      const [shown] = found.code === code ? toSource(language(), [found]) : [];
      return shown?.start === range.pos && shown.start + shown.length! === range.end;
    });
    return error ? { pos: error.start!, end: error.start! + error.length! } : askAbout(file, range);
  }

  const getCombinedCodeFix: ts.LanguageService["getCombinedCodeFix"] = (
    scope,
    fixId,
    format,
    preferences,
  ) => {
    const { fileName } = scope;
    const fix = unmapped.getCombinedCodeFix(scope, fixId, format, preferences);
    const file = fixId === ADD_ALL_IMPORTS ? typedTextOf(fileName) : undefined;
    const missing = file ? missingImports(file) : [];
    const changes = toSourceEdits(editor, fix.changes) ?? [];
    return {
      ...fix,
      changes: missing.length > 0 ? withOurImports(fileName, changes, missing, preferences) : changes,
    };
  };

  /** Adds the import of each name in `missing` that TypeScript has not found by itself. */
  function withOurImports(
    fileName: string,
    changes: ts.FileTextChanges[],
    missing: MissingImport[],
    preferences: ts.UserPreferences,
  ) {
    const found = changes.flatMap(({ textChanges }) => textChanges);
    const rest = missing.filter(
      ({ name }) => !found.some(({ newText }) => newText.match(/[\w$]+/g)?.includes(name)),
    );
    const ours = [...new Set(rest.map(({ module }) => module))].flatMap((module) => {
      const names = rest.filter((each) => each.module === module).map(({ name }) => name);
      return importAction(editor, fileName, module, names, preferences).changes[0].textChanges;
    });
    return [{ fileName, textChanges: [...found, ...ours].sort((a, b) => a.span.start - b.span.start) }];
  }

  return {
    getCombinedCodeFix,

    getCodeFixesAtPosition(fileName, pos, end, codes, format, preferences) {
      const file = typedTextOf(fileName);
      const fixes = [...new Set(codes)].flatMap((code) => {
        const asked = askFor(fileName, { pos, end }, code);
        return unmapped.getCodeFixesAtPosition(fileName, asked.pos, asked.end, [code], format, preferences);
      });
      const canFixAll = (fixId: ts.CodeFixAction["fixId"] & {}): boolean =>
        !file ||
        getCombinedCodeFix({ type: "file", fileName }, fixId, format, preferences).changes.length > 0;
      const possible = fixes.flatMap((fix) => {
        const changes = toSourceEdits(editor, fix.changes);
        if (!changes) return [];
        const alone = fix.fixId &&
          !canFixAll(fix.fixId) && { fixId: undefined, fixAllDescription: undefined };
        const description = relabelled(file, fix.description);
        return {
          ...fix,
          ...alone,
          description,
          changes:
            file && DECLARES_CALLEE.test(fix.fixName)
              ? withNewTexts(changes, (text) => nameParametersAfterTopics(file, { start: pos, end }, text))
              : changes,
        };
      });

      const missing = file && missingImports(file).find((name) => name.start <= end && pos <= name.end);
      if (!missing || !codes.some((code) => MISSING_NAME.includes(code))) return possible;
      const ours: ts.CodeFixAction = {
        ...importAction(editor, fileName, missing.module, [missing.name], preferences),
        fixName: "import",
        fixId: ADD_ALL_IMPORTS,
        fixAllDescription: "Add all missing imports",
      };
      return [ours, ...possible.filter(({ description }) => !description.includes(missing.module))];
    },

    organizeImports: (args, ...rest) => toSourceEdits(editor, unmapped.organizeImports(args, ...rest)) ?? [],

    // Each edit stands alone, and one in generated code is of no concern.
    getEditsForFileRename: (oldPath, ...rest) =>
      unmapped
        .getEditsForFileRename(oldPath, ...rest)
        .flatMap((change) => toSourceEdits(editor, [change]) ?? []),
  };
}

function withNewTexts(changes: ts.FileTextChanges[], change: (text: string) => string): ts.FileTextChanges[] {
  return changes.map((file) => ({
    ...file,
    textChanges: file.textChanges.map((edit) => ({ ...edit, newText: change(edit.newText) })),
  }));
}
