// Requests that need no types go to a second service, which reads the plain text.
import { isPipeStep, mayContainPipes } from "@pipe-adverbs/parser";
import type ts from "typescript";
import type { Lowered } from "../lowering/lower";
import { ancestry, isSameRange, type Range } from "../lowering/tree";
import { sourceText, type Editor, type Requests } from "./editor";
import { TOPIC_LETTER, plainText, type PlainText } from "./plain-text";
import { at, contains, innermost, rangeOf, spanOf } from "./positions";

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
  const { typescript, project, unmapped, lowered } = editor;
  let current: PlainText & { fileName: string; file: Lowered; version: number };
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
    const file = lowered(fileName);
    if (file && file !== current?.file) {
      current = { ...plainText(file), fileName, file, version: (current?.version ?? 0) + 1 };
    }
    return Reflect.get(file ? plainService : unmapped, method)(...args);
  }

  function outline(method: Method, fileName: string): unknown {
    const items = ask(method, fileName);
    if (!lowered(fileName)) return items;
    const { topicToken } = editor.settings(fileName);
    return JSON.parse(JSON.stringify(items).replaceAll(TOPIC_LETTER.repeat(topicToken.length), topicToken));
  }

  function format(method: Method, ...args: Arguments): ts.TextChange[] {
    if (hasUnreadPipes(editor, args[0])) return [];
    const edits = ask<ts.TextChange[]>(method, ...args);
    const fixed = lowered(args[0]) ? current.fixed : [];
    return edits.filter(({ span }) => !fixed.some((range) => overlaps(range, rangeOf(span))));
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
      const file = lowered(fileName);
      return file ? withSteps(file, position, selection) : selection;
    },
  };
}

/** Where our parser gave up, the formatter would make `| >` of an operator. */
function hasUnreadPipes(editor: Editor, fileName: string): boolean {
  const file = editor.lowered(fileName);
  if (file) return !file.root || file.faults.some(({ code }) => code === undefined);
  return (
    mayContainPipes(sourceText(editor, fileName)) &&
    editor.unmapped.getSyntacticDiagnostics(fileName).length > 0
  );
}

/** The operators of the plain text do not group as steps do. */
function withSteps(file: Lowered, position: number, selection: ts.SelectionRange): ts.SelectionRange {
  const paths = [...ancestry(innermost(file, at(position)))];
  const parts = paths.flatMap(({ node, parent }) =>
    isPipeStep(node) || (parent && isPipeStep(parent.node)) ? [node] : [],
  );
  const ranges: Range[] = [...parts];
  for (let next: ts.SelectionRange | undefined = selection; next; next = next.parent) {
    const range = rangeOf(next.textSpan);
    const holder = innermost(file, range)?.node;
    const isPartOfStep = holder && isPipeStep(holder);
    const nests = parts.every((part) => contains(part, range) || contains(range, part));
    if (!isPartOfStep && nests && !ranges.some((other) => isSameRange(other, range))) ranges.push(range);
  }
  return ranges
    .sort((a, b) => b.end - b.start - (a.end - a.start))
    .reduce<ts.SelectionRange | undefined>(
      (parent, range) => ({ textSpan: spanOf(range), parent }),
      undefined,
    )!;
}

const overlaps = (a: Range, b: Range): boolean => a.start < b.end && b.start < a.end;
