// A comment such as `// @ts-expect-error` applies to one line, and ejecting may spread that line's code over
// several. Nothing here can tell which of them has the error, so each gets a comment that allows for none:
//
//     // @ts-expect-error                 // @ts-ignore
//     return old("1")                     const topic = old("1");
//       |> %[%.length - 1];               // @ts-ignore
//                                         return topic[topic.length - 1];
import type * as t from "@babel/types";
import type { Piece } from "@pipe-adverbs/compile/internal";
import { nodesIn } from "@pipe-adverbs/parser/meaning";

export interface LineDirective {
  comment: t.Comment;
  /** The line that the comment applies to, from 1. */
  line: number;
}

const FOR_NEXT_LINE =
  /^[\s/*]*(@ts-(expect-error|ignore)|[\w-]+-disable-next-line|biome-ignore|\S+ ignore next)(\s|:|$)/m;
const FOR_OWN_LINE = /^\s*[\w-]+-disable-line(\s|$)/;

/** The rest of a comment's line, which in JSX has a brace, and the lines after it that have no code. */
const UP_TO_NEXT_CODE = /[ \t}]*(?:\r\n?|\n)(?:\s|\/\/.*)*/y;

const splitLines = (text: string): string[] => text.split(/(?<=[\n\u2028\u2029]|\r(?!\n))/);

const countBreaks = (text: string): number => splitLines(`${text} `).length - 1;

export function directivesIn({ comments }: t.File, code: string): LineDirective[] {
  return (comments ?? []).flatMap((comment) => {
    const { line } = comment.loc!.end;
    if (FOR_OWN_LINE.test(comment.value)) return { comment, line };
    UP_TO_NEXT_CODE.lastIndex = comment.end!;
    const gap = FOR_NEXT_LINE.test(comment.value) && UP_TO_NEXT_CODE.exec(code);
    return gap ? { comment, line: line + countBreaks(gap[0]) } : [];
  });
}

/** The comment's text in a form that applies to the next line, and does not mind if that has no error. */
function lenientForm({ value }: t.Comment): string {
  return value.replace("@ts-expect-error", "@ts-ignore").replace("-disable-line", "-disable-next-line");
}

/** By line of the source, the lines of the output that have a name or a literal from it. */
function whereLinesWent(pieces: Piece[], source: string): Map<number, Set<number>> {
  const lineAt = splitLines(source).flatMap((text, index) => new Array<number>(text.length).fill(index + 1));
  const went = new Map<number, Set<number>>();
  let line = 1;
  for (const { text, from } of pieces) {
    for (const [index, part] of splitLines(text).entries()) {
      if (from?.kind !== "copy" || !/[\p{L}\d"'`]/u.test(part.replace(/\/\/.*|\/\*.*?\*\//g, ""))) continue;
      const origin = lineAt[from.start] + index;
      went.set(origin, (went.get(origin) ?? new Set<number>()).add(line + index));
    }
    line += countBreaks(text);
  }
  return went;
}

/** Gives the text of `output` with each of the source's directives applied to all the code that it was applied to. */
export function withDirectivesKept(
  source: { code: string; directives: LineDirective[] },
  output: { code: string; ast: t.File; pieces: Piece[] },
): string {
  const went = whereLinesWent(output.pieces, source.code);
  const present = directivesIn(output.ast, output.code);
  const lines = splitLines(output.code);
  const added = new Map<number, Set<string>>();
  const exact = new Set<LineDirective>();

  for (const { comment, line } of source.directives) {
    const targets = [...(went.get(line) ?? [])];
    const copies = present.filter((each) => each.comment.value === comment.value);
    for (const copy of copies) if (targets.every((target) => target === copy.line)) exact.add(copy);
    for (const target of targets.filter((target) => !copies.some((copy) => copy.line === target)))
      added.set(target, (added.get(target) ?? new Set<string>()).add(lenientForm(comment)));
  }
  for (const { comment } of present.filter((each) => !exact.has(each))) {
    const { start, end } = comment.loc!;
    for (let index = start.line - 1; index < end.line; index++)
      lines[index] = lines[index].replace("@ts-expect-error", "@ts-ignore");
  }

  // On a line that starts inside one of these, a comment would be text.
  const texts = [
    ...nodesIn(output.ast.program).filter(({ type }) =>
      /^(TemplateElement|StringLiteral|JSXText)$/.test(type),
    ),
    ...output.ast.comments!,
  ];
  const newline = /\r?\n/.exec(output.code)?.[0] ?? "\n";
  for (const [line, values] of added) {
    if (texts.some(({ loc }) => loc!.start.line < line && line <= loc!.end.line)) continue;
    const commentsAfter = (indentation: string): string =>
      [...values]
        .map((value) => `${indentation}// ${value.replace(/[\s*]+/g, " ").trim()}${newline}`)
        .join("");
    lines[line - 1] = lines[line - 1].replace(
      /(?<=^\uFEFF?)(?!\uFEFF)[ \t]*/,
      (blanks) => commentsAfter(blanks) + blanks,
    );
  }
  return lines.join("");
}
