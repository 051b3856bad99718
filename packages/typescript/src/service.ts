// The parts of the editor's service that Volar's mapping alone gets wrong or leaves out.
import { mayContainPipes } from "@pipe-adverbs/parser";
import type { Language } from "@volar/language-core";
import type ts from "typescript";
import { CODES, createError, syntaxErrors, toSource, typeErrors } from "./diagnostics";
import { loweredFile } from "./language";
import { locateWritten, relabel } from "./lowering/locate";
import type { Lowered } from "./lowering/lower";
import { BUILT_INS } from "./lowering/scope";
import { GENERATED_PREFIX } from "./lowering/writer";
import { readSettings } from "./settings";

export function serviceOverrides(
  { languageService: unmapped, project }: ts.server.PluginCreateInfo,
  { getQuickInfoAtPosition, getCompletionsAtPosition, provideInlayHints }: ts.LanguageService,
  language: () => Language<string>,
): Partial<ts.LanguageService> {
  const sourceFile = (fileName: string): ts.SourceFile => unmapped.getProgram()!.getSourceFile(fileName)!;
  const lowered = (fileName: string): Lowered | undefined => loweredFile(language(), fileName);

  return {
    getSyntacticDiagnostics(fileName) {
      const found = unmapped.getSyntacticDiagnostics(fileName);
      const file = sourceFile(fileName);
      const { problem } = readSettings(project.getCompilerOptions());
      if (problem && mayContainPipes(lowered(fileName)?.source ?? "")) {
        return [{ ...createError(CODES.settings, problem), file, start: 0, length: 0 }];
      }
      return syntaxErrors(language(), file, found);
    },

    getSemanticDiagnostics(fileName) {
      const found = unmapped.getSemanticDiagnostics(fileName);
      return typeErrors(language(), sourceFile(fileName), found);
    },

    getSuggestionDiagnostics(fileName) {
      const file = lowered(fileName);
      const found = unmapped.getSuggestionDiagnostics(fileName);
      return toSource(language(), file ? found.filter((hint) => writtenSpan(file, hint)) : found);
    },

    getQuickInfoAtPosition(fileName, ...rest) {
      const info = getQuickInfoAtPosition(fileName, ...rest);
      const output = lowered(fileName)?.output;
      if (!info?.displayParts || !output) return info;
      const parts = info.displayParts;
      const generated = parts.findIndex(({ text }) => text.startsWith(GENERATED_PREFIX));
      // Whether the topic became a constant or a parameter is of no interest.
      const shown = parts.slice(Math.max(generated, 0));
      return { ...info, displayParts: shown.map((part) => ({ ...part, text: relabel(output, part.text) })) };
    },

    getCompletionsAtPosition(fileName, position, ...rest) {
      const info = getCompletionsAtPosition(fileName, position, ...rest);
      const file = lowered(fileName);
      if (!info || !file) return info;
      const isAdverb = file.bareAdverbs.some(({ start, end }) => start <= position && position <= end);
      const builtIns = isAdverb ? [...BUILT_INS] : [];
      const others = info.entries.filter(
        ({ name }) => !name.startsWith(GENERATED_PREFIX) && !builtIns.includes(name),
      );
      const kind = "function" as ts.ScriptElementKind;
      return { ...info, entries: [...builtIns.map((name) => ({ name, kind, sortText: "0" })), ...others] };
    },

    provideInlayHints(fileName, ...rest) {
      const hints = provideInlayHints(fileName, ...rest);
      const source = lowered(fileName)?.source;
      // The lowered steps are calls, and their arguments would get hints too.
      const isArgument = (position: number): boolean =>
        /[(,]/.test(source!.slice(0, position).trimEnd().slice(-1));
      return hints.filter(({ kind, position }) => !source || kind !== "Parameter" || isArgument(position));
    },

    getNavigationTree(fileName) {
      const tree = unmapped.getNavigationTree(fileName);
      const file = lowered(fileName);
      if (!file) return tree;
      return { ...tree, spans: [{ start: 0, length: file.source.length }], childItems: outline(file, tree) };
    },

    getOutliningSpans(fileName) {
      const folds = unmapped.getOutliningSpans(fileName);
      const file = lowered(fileName);
      if (!file) return folds;
      return folds.flatMap((fold) => {
        const textSpan = writtenSpan(file, fold.textSpan);
        return textSpan ? { ...fold, textSpan, hintSpan: writtenSpan(file, fold.hintSpan) ?? textSpan } : [];
      });
    },
  };
}

function outline(file: Lowered, { childItems = [] }: ts.NavigationTree): ts.NavigationTree[] {
  return childItems.flatMap((item) => {
    const spans = item.spans.flatMap((span) => writtenSpan(file, span) ?? []);
    if (spans.length === 0) return outline(file, item);
    const nameSpan = item.nameSpan && writtenSpan(file, item.nameSpan);
    return { ...item, spans, nameSpan, childItems: outline(file, item) };
  });
}

function writtenSpan({ source, output }: Lowered, { start, length }: ts.TextSpan): ts.TextSpan | undefined {
  const range = locateWritten(output, { start: start - source.length, end: start + length - source.length });
  return range && { start: range.start, length: range.end - range.start };
}
