// The React Compiler's rules ignore ESLint's tree. They parse `sourceCode.text` themselves, and say nothing if
// that fails. So they are given the file in standard syntax, and their reports are moved back to the source.
// Guarded by "the React Compiler's rules" in test/installed/eslint.test.js.
import { Lines, type Range } from "@pipe-adverbs/stand-in";
import type { AST, ESLint, Rule, SourceCode } from "eslint";
import { StandardText } from "./standard-text";

/** The rules of eslint-plugin-react-hooks that are older than the compiler, and read the tree. */
const TREE_RULES = ["rules-of-hooks", "exhaustive-deps"];

/** A line of a code frame, with the row of carets that may follow it. */
const FRAME_LINE = /^([> ] +(\d+) \|).*(?:\n( +\| )([ \t]*)(\^+))?/gm;

/** The rules share one run of the compiler, so they can share the text too. */
const texts = new WeakMap<SourceCode, StandardText>();

export function reactCompilerRulesOf({ meta, rules = {} }: ESLint.Plugin): string[] {
  const names = Object.keys(rules);
  if (meta?.name === "eslint-plugin-react-hooks") return names.filter((name) => !TREE_RULES.includes(name));
  return names.filter((name) => name === "react-compiler");
}

export function readingStandardText(
  context: Rule.RuleContext,
  create: Rule.RuleModule["create"],
): Rule.RuleListener {
  const source = context.sourceCode;
  if (!texts.has(source)) texts.set(source, new StandardText(source));
  const standard = texts.get(source)!;
  const sourceCode = Object.create(source, { text: { value: standard.text } });
  const report = (descriptor: CompilerReport) => context.report(inSource(descriptor, standard, source));
  return create(Object.create(context, { sourceCode: { value: sourceCode }, report: { value: report } }));
}

interface CompilerReport {
  message: string;
  loc: AST.SourceLocation;
  suggest?: Rule.SuggestionReportDescriptor[];
}

function inSource(
  { message, loc, suggest = [] }: CompilerReport,
  standard: StandardText,
  source: SourceCode,
): CompilerReport {
  const lines = new Lines(standard.text);
  const offsetIn = (line: number, column: number, side?: "end") =>
    standard.originalOffset(lines.offsetAt({ line, column }), side);
  // The standard text keeps every line where it was, so only columns move.
  const columnIn = (line: number, column: number, side?: "end") =>
    Math.max(0, offsetIn(line, column, side) - source.getIndexFromLoc({ line, column: 0 }));

  function frameLine(
    _: string,
    gutter: string,
    number: string,
    caretGutter?: string,
    indent = "",
    carets = "",
  ) {
    const line = Number(number);
    const text = source.lines[line - 1];
    const code = `${gutter} ${text}`.trimEnd();
    if (!caretGutter) return code;
    const [start, end] = [
      columnIn(line, indent.length),
      columnIn(line, indent.length + carets.length, "end"),
    ];
    return `${code}\n${caretGutter}${text.slice(0, start).replace(/[^\t]/g, " ")}${"^".repeat(Math.max(1, end - start))}`;
  }

  /** A fix that would copy generated code into the file, or replace a part of a pipeline, is dropped. */
  function fixInSource({ range, text }: Rule.Fix): Rule.Fix | null {
    const original: Range = [standard.originalOffset(range[0]), standard.originalOffset(range[1], "end")];
    const isUntouched =
      original[0] <= original[1] && source.text.slice(...original) === standard.text.slice(...range);
    return isUntouched && standard.relabel(text) === text ? { range: original, text } : null;
  }

  const { start, end } = loc;
  return {
    message: standard
      .relabel(message)
      .replace(/(?<=:(\d+):)\d+$/gm, (column, line) => String(columnIn(Number(line), Number(column) - 1) + 1))
      .replace(FRAME_LINE, frameLine),
    loc: {
      start: source.getLocFromIndex(offsetIn(start.line, start.column)),
      end: source.getLocFromIndex(offsetIn(end.line, end.column, "end")),
    },
    suggest: suggest.map((each) => ({ ...each, fix: (fixer) => fixInSource(each.fix(fixer) as Rule.Fix) })),
  };
}
