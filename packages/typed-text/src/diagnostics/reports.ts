// The errors of a whole file: TypeScript's, joined with our parser's and filtered by the file's directives.
import { UNUSED_EXPECT_ERROR } from "../codes";
import type { Lowered } from "../lower";
import { asWritten } from "./as-written";
import { SYNTAX_ERROR, type Diagnostic } from "./diagnostic";

export function syntaxErrors<Origin>(lowered: Lowered, found: Diagnostic<Origin>[]): Diagnostic<Origin>[] {
  const { source } = lowered;
  const theirs = found.flatMap((diagnostic) => asWritten(lowered, diagnostic) ?? []);
  const ours = lowered.faults
    .filter(({ isAboutPipes, code }) => !code && (isAboutPipes || theirs.length === 0))
    .map(({ offset: start, message }) => {
      const end = start + source.slice(start).search(/(?<=.)\b|\s|$/);
      return { start, end, code: SYNTAX_ERROR, message };
    });
  // On the line of a broken pipeline, TypeScript's errors only repeat ours.
  const lineOf = ({ start }: { start: number }): number => source.lastIndexOf("\n", start - 1);
  return [...ours, ...theirs.filter((error) => !ours.some((own) => lineOf(own) === lineOf(error)))];
}

export function typeErrors<Origin>(lowered: Lowered, found: Diagnostic<Origin>[]): Diagnostic<Origin>[] {
  // As a syntax error, a failure would stop `tsc` from checking the other files.
  if (lowered.failure) return [lowered.failure];
  let errors = found.flatMap((diagnostic) => asWritten(lowered, diagnostic) ?? []);
  for (const { comment, covers } of lowered.directives) {
    const rest = errors.filter(
      ({ start, code }) => start < covers.start || start > covers.end || code === UNUSED_EXPECT_ERROR,
    );
    // A directive that hid an error is in use, whatever TypeScript says of it.
    if (rest.length < errors.length) errors = rest.filter(({ start }) => start !== comment.start);
  }
  return errors.sort((a, b) => a.start - b.start);
}
