// Passes TypeScript's diagnostics through the typed text. Volar's own mapping drops whatever it cannot place.
import { crashError, type Diagnostic, type TypedText } from "@pipe-adverbs/typed-text";
import type { Language } from "@volar/language-core";
import type ts from "typescript";
import { inFile } from "./in-file";
import { typedTextOf } from "./language";
import { typedRange } from "./spans";

/** Takes diagnostics of any files. */
export function toSource<Found extends ts.Diagnostic>(
  language: Language<string>,
  diagnostics: readonly Found[],
): Found[] {
  return diagnostics.flatMap((found) =>
    passThrough(language, found.file, [found], (typed, all) =>
      all.flatMap((one) => typed.asWritten(one) ?? []),
    ),
  );
}

/** Takes all of one file's syntax errors. */
export function syntaxErrors(
  language: Language<string>,
  file: ts.SourceFile,
  diagnostics: readonly ts.DiagnosticWithLocation[],
): ts.DiagnosticWithLocation[] {
  return passThrough(language, file, diagnostics, (typed, found) => typed.syntaxErrors(found));
}

/** Takes all of one file's type errors. */
export function typeErrors(
  language: Language<string>,
  file: ts.SourceFile,
  diagnostics: readonly ts.Diagnostic[],
): ts.Diagnostic[] {
  return passThrough(language, file, diagnostics, (typed, found) => typed.typeErrors(found));
}

function passThrough<Found extends ts.Diagnostic>(
  language: Language<string>,
  file: ts.SourceFile | undefined,
  diagnostics: readonly Found[],
  map: (typed: TypedText, found: Diagnostic<Found>[]) => Diagnostic<Found>[],
): Found[] {
  const all = diagnostics.map((found) => {
    const related = found.relatedInformation;
    return related ? { ...found, relatedInformation: toSource(language, related) } : found;
  });
  const typed = file && typedTextOf(language, file.fileName);
  if (!typed) return all;
  const isInTypedText = (found: Found): boolean =>
    found.file?.fileName === file.fileName && (found.start ?? 0) >= typed.source.length;
  const inTypedText = all.filter(isInTypedText).map((origin) => {
    const { code, start = 0, length = 0, messageText } = origin;
    const message = typeof messageText === "string" ? messageText : messageText.messageText;
    return { ...typedRange(typed, { start, length }), code, message, origin };
  });
  let mapped: Diagnostic<Found>[];
  try {
    mapped = map(typed, inTypedText);
  } catch (thrown) {
    mapped = [crashError(thrown)];
  }
  return [
    ...all.filter((found) => !isInTypedText(found)),
    ...mapped.map((diagnostic) => inFile(file, typed, diagnostic) as Found),
  ];
}
