// The typed text moves code between the lines of a pipeline, so TypeScript would apply a `@ts-ignore` or
// `@ts-expect-error` there to the wrong code. Those are taken out, and applied to source positions.
import type { Parsed } from "./repair";
import type { Range } from "./range";

export interface Directive {
  comment: Range;
  expectsError: boolean;
  /** The lines that it applies to. */
  covers: Range;
}

const DIRECTIVE = /^[\s/*]*@ts-(ignore|expect-error)/;
const UP_TO_NEXT_CODE_LINE = /.*(\s*\/\/.*)*\s*.*/y;

export function findDirectives(source: string, comments: Parsed["comments"], steps: Range[]): Directive[] {
  return comments.flatMap((comment) => {
    const kind = DIRECTIVE.exec(comment.value.slice(comment.value.lastIndexOf("\n") + 1))?.[1];
    if (!kind) return [];
    UP_TO_NEXT_CODE_LINE.lastIndex = comment.end;
    const [text] = UP_TO_NEXT_CODE_LINE.exec(source)!;
    const covers = { start: comment.end + text.search(/$/m), end: comment.end + text.length };
    const touchesPipeline = steps.some(({ start, end }) => start < covers.end && end > comment.start);
    return touchesPipeline ? [{ comment, expectsError: kind === "expect-error", covers }] : [];
  });
}

/** Keeps the length of the text. */
export function withoutDirectives(source: string, directives: Directive[]): string {
  return directives.reduce(
    (text, { comment: { start, end } }) =>
      text.slice(0, start) + text.slice(start, end).replaceAll("@", " ") + text.slice(end),
    source,
  );
}
