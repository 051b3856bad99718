// Moves TypeScript's diagnostics to the source. Volar's own mapping drops whatever it cannot place.
import type { Language } from "@volar/language-core";
import type ts from "typescript";
import { loweredFile } from "./language";
import { isMuted, locate } from "./lowering/locate";
import type { Lowered } from "./lowering/lower";
import { asWritten } from "./lowering/wording";

const ERROR: ts.DiagnosticCategory.Error = 1;
const UNUSED_EXPECT_ERROR = 2578;

/** Beyond the codes that TypeScript uses. */
export const CODES = { syntax: 100001, settings: 100002 };

export function createError(code: number, messageText: string): ts.Diagnostic {
  return { category: ERROR, code, messageText, file: undefined, start: undefined, length: undefined };
}

export function toSource<Diagnostic extends ts.Diagnostic>(
  language: Language<string>,
  diagnostics: readonly Diagnostic[],
): Diagnostic[] {
  return diagnostics.flatMap((original) => {
    const related = original.relatedInformation;
    const diagnostic = related ? { ...original, relatedInformation: toSource(language, related) } : original;
    const { file, start = 0, length = 0 } = diagnostic;
    const lowered = file && loweredFile(language, file.fileName);
    if (!lowered || start < lowered.source.length) return diagnostic;
    const { source, output } = lowered;
    // Volar puts as much blank text as the source is long before the lowered text.
    const offset = start - source.length;
    if (isMuted(output, offset, diagnostic.code)) return [];
    const found = locate(output, { start: offset, end: offset + length });
    const moved = asWritten(lowered, diagnostic, found ?? { start: source.length, end: source.length });
    return moved ? { ...moved, file: withSourceText(file, lowered) } : [];
  });
}

/** Takes the diagnostics of one file, and adds those of our parser. */
export function syntaxErrors(
  language: Language<string>,
  file: ts.SourceFile,
  diagnostics: readonly ts.DiagnosticWithLocation[],
): ts.DiagnosticWithLocation[] {
  const found = toSource(language, diagnostics);
  const lowered = loweredFile(language, file.fileName);
  if (!lowered) return found;
  const lineAt = (offset: number): number => lowered.source.lastIndexOf("\n", offset - 1);
  const faults = lowered.faults.filter(
    ({ isAboutPipes, code }) => !code && (isAboutPipes || found.length === 0),
  );
  const ours = faults.map(({ offset, message }) => ({
    ...createError(CODES.syntax, message),
    file: withSourceText(file, lowered),
    start: offset,
    length: lowered.source.slice(offset).search(/(?<=.)\b|\s|$/),
  }));
  // What TypeScript makes of a broken pipeline adds nothing.
  return [
    ...ours,
    ...found.filter(({ start }) => !faults.some(({ offset }) => lineAt(offset) === lineAt(start))),
  ];
}

/** Takes the diagnostics of one file, and applies its `@ts-ignore` and `@ts-expect-error` comments. */
export function typeErrors(
  language: Language<string>,
  file: ts.SourceFile,
  diagnostics: readonly ts.Diagnostic[],
): ts.Diagnostic[] {
  let found = toSource(language, diagnostics);
  for (const { comment, covers } of loweredFile(language, file.fileName)?.directives ?? []) {
    const rest = found.filter(
      ({ start = -1, code }) => start < covers.start || start > covers.end || code === UNUSED_EXPECT_ERROR,
    );
    if (rest.length < found.length) found = rest.filter(({ start }) => start !== comment.start);
  }
  return found.sort((a, b) => (a.start ?? 0) - (b.start ?? 0));
}

/** Whoever prints a diagnostic takes its line, column and excerpt from the text of its file. */
export function withSourceText(file: ts.SourceFile, { source }: Lowered): ts.SourceFile {
  return Object.assign(Object.create(file), { text: source, lineMap: undefined });
}
