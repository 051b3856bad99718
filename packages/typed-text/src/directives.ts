// The typed text moves code between the lines of a pipeline, so TypeScript would apply a `@ts-ignore` or
// `@ts-expect-error` there to the wrong code. Those are taken out, and applied to source positions.
import type { RepairedParse } from "./repair";
import type { OffsetRange } from "./range";

export interface Directive {
  comment: OffsetRange;
  expectsError: boolean;
  /** The lines that the comment applies to. */
  covers: OffsetRange;
}

const DIRECTIVE = /^[\s/*]*@ts-(ignore|expect-error)/;
const UP_TO_NEXT_CODE_LINE = /.*(\s*\/\/.*)*\s*.*/y;

export function findDirectives(
  source: string,
  comments: RepairedParse["comments"],
  steps: OffsetRange[],
): Directive[] {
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

/** The source with the `@` of each directive blanked, so that its length stays. */
export function withoutDirectives(source: string, directives: Directive[]): string {
  return directives.reduce(
    (text, { comment: { start, end } }) =>
      text.slice(0, start) + text.slice(start, end).replaceAll("@", " ") + text.slice(end),
    source,
  );
}
