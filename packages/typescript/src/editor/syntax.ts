// Requests that need no types go to a second service, which reads the plain text.
import { mayContainPipes } from "@pipe-adverbs/parser";
import type { OffsetRange, TypedText } from "@pipe-adverbs/typed-text";
import { hasSyntaxError, plainText, selectionRanges, type PlainText } from "@pipe-adverbs/typed-text/editing";
import type ts from "typescript";
import { rangeOf, spanOf } from "../spans";
import { sourceText, type Editor, type Requests } from "./editor";

const ANSWERED_AS_THEY_ARE = [
  "commentSelection",
  "getBraceMatchingAtPosition",
  "getBreakpointStatementAtPosition",
  "getDocCommentTemplateAtPosition",
  "getEncodedSyntacticClassifications",
  "getIndentationAtPosition",
  "getJsxClosingTagAtPosition",
  "getLinkedEditingRangeAtPosition",
  "getNameOrDottedNameSpan",
  "getOutliningSpans",
  "getSpanOfEnclosingComment",
  "getSyntacticClassifications",
  "getTodoComments",
  "isValidBraceCompletionAtPosition",
  "toggleLineComment",
  "toggleMultilineComment",
  "uncommentSelection",
] as const;
const OUTLINES = ["getNavigationBarItems", "getNavigationTree"] as const;
const FORMATTERS = [
  "getFormattingEditsAfterKeystroke",
  "getFormattingEditsForDocument",
  "getFormattingEditsForRange",
] as const;

type Method = keyof ts.LanguageService | "mapCode";
type Arguments = [fileName: string, ...rest: unknown[]];

export function syntaxRequests(editor: Editor): Requests {
  const { typescript, project, unmapped, typedTextOf } = editor;
  let current: PlainText & { fileName: string; file: TypedText; version: number };
  const plainService = typescript.createLanguageService({
    getCompilationSettings: () => ({ allowJs: true, noLib: true, noResolve: true, types: [] }),
    getScriptFileNames: () => [current.fileName],
    getScriptVersion: () => String(current.version),
    getScriptSnapshot: () => typescript.ScriptSnapshot.fromString(current.text),
    getScriptKind: (fileName) => project.getScriptKind(fileName),
    getCurrentDirectory: () => project.getCurrentDirectory(),
    getDefaultLibFileName: () => "",
    readFile: () => undefined,
    fileExists: () => false,
  });

  function ask<Answer>(method: Method, ...args: Arguments): Answer {
    const [fileName] = args;
    const file = typedTextOf(fileName);
    if (file && file !== current?.file) {
      current = { ...plainText(file), fileName, file, version: (current?.version ?? 0) + 1 };
    }
    return Reflect.get(file ? plainService : unmapped, method)(...args);
  }

  function outline(method: Method, fileName: string): unknown {
    const items = ask(method, fileName);
    return typedTextOf(fileName) ? JSON.parse(current.withTopics(JSON.stringify(items))) : items;
  }

  function format(method: Method, ...args: Arguments): ts.TextChange[] {
    if (hasUnreadPipes(editor, args[0])) return [];
    const edits = ask<ts.TextChange[]>(method, ...args);
    return typedTextOf(args[0]) ? edits.filter(({ span }) => current.mayFormat(rangeOf(span))) : edits;
  }

  const each = (methods: readonly Method[], answer: (method: Method, ...args: Arguments) => unknown) =>
    Object.fromEntries(methods.map((method) => [method, (...args: Arguments) => answer(method, ...args)]));

  return {
    ...each(ANSWERED_AS_THEY_ARE, ask),
    ...each(OUTLINES, outline),
    ...each(FORMATTERS, format),
    // TypeScript parses and prints the code that it is given to place.
    ...each(["mapCode"], (method, ...args) => (mayContainPipes(String(args[1])) ? [] : ask(method, ...args))),

    getSmartSelectionRange(fileName, position) {
      const selection = ask<ts.SelectionRange>("getSmartSelectionRange", fileName, position);
      const file = typedTextOf(fileName);
      return file ? withSteps(file, position, selection) : selection;
    },
  };
}

/** Whether our parser may have missed a pipe, of which the formatter would make `| >`. */
function hasUnreadPipes(editor: Editor, fileName: string): boolean {
  const file = editor.typedTextOf(fileName);
  if (file) return hasSyntaxError(file);
  return (
    mayContainPipes(sourceText(editor, fileName)) &&
    editor.unmapped.getSyntacticDiagnostics(fileName).length > 0
  );
}

function withSteps(file: TypedText, position: number, selection: ts.SelectionRange): ts.SelectionRange {
  const plain: OffsetRange[] = [];
  for (let next: ts.SelectionRange | undefined = selection; next; next = next.parent) {
    plain.push(rangeOf(next.textSpan));
  }
  return selectionRanges(file, position, plain).reduce<ts.SelectionRange | undefined>(
    (parent, range) => ({ textSpan: spanOf(range), parent }),
    undefined,
  )!;
}
