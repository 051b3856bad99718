// What the editor shows over and between the code: hover, signature help and inlay hints.
import type ts from "typescript";
import { isMuted } from "../lowering/locate";
import type { Lowered } from "../lowering/lower";
import type { Editor, Requests } from "./editor";
import { relabelled } from "./own-names";
import { askAt, at, contains, rangeOf, sourceOffset, spanOf, typedRange, writtenSpan } from "./positions";

export function hintRequests({ mapped, unmapped, lowered }: Editor): Requests {
  /** A part of a hint may lead to a declaration in any file. */
  function withSourceLink(part: ts.InlayHintDisplayPart): ts.InlayHintDisplayPart {
    const file = part.file && lowered(part.file);
    if (!file || !part.span) return part;
    const span = writtenSpan(file, part.span);
    return span ? { ...part, span } : { text: part.text };
  }

  return {
    getQuickInfoAtPosition: (fileName, ...rest) =>
      relabelled(lowered(fileName), mapped.getQuickInfoAtPosition(fileName, ...rest)),

    getSignatureHelpItems(fileName, position, options) {
      const file = lowered(fileName);
      if (!file) return unmapped.getSignatureHelpItems(fileName, position, options);
      for (const place of placesInCalls(file, position)) {
        const help = unmapped.getSignatureHelpItems(fileName, place, options);
        const typed = help && typedRange(file, help.applicableSpan);
        if (!typed || !followsWrittenText(file, typed.start)) continue;
        const start = sourceOffset(file, typed.start) ?? position;
        const end = sourceOffset(file, typed.end) ?? position;
        if (start <= position && position <= end)
          return relabelled(file, { ...help, applicableSpan: spanOf({ start, end }) });
      }
      return undefined;
    },

    provideInlayHints(fileName, span, preferences) {
      const file = lowered(fileName);
      const asked = file ? askAboutOverlap(file, span) : span;
      const hints = unmapped.provideInlayHints(fileName, asked, preferences);
      const placed = file
        ? hints.flatMap((hint) => placeHint(file, hint, span)).sort((a, b) => a.position - b.position)
        : hints;
      const linked = placed.map((hint) => ({
        ...hint,
        displayParts: hint.displayParts?.map(withSourceLink),
      }));
      return relabelled(file, linked);
    },
  };
}

/** The cursor, and then the start of each rewritten node around it, which is outside that node's own calls. */
function placesInCalls(file: Lowered, position: number): number[] {
  const around = file.output.rewrites.filter(({ source }) => contains(source, at(position)));
  return [askAt(file, position), ...around.map(({ lowered }) => file.source.length + lowered.start)];
}

/** Tells the arguments of the user's calls from those of the calls that steps become. */
function followsWrittenText({ output }: Lowered, offset: number): boolean {
  const end = output.text.slice(0, offset).trimEnd().length;
  return (
    output.copies.some(({ lowered }) => lowered.start < end && end <= lowered.end) &&
    !isMuted(output, end - 1)
  );
}

/** The typed text is not in the order of the source, so this takes all that overlaps `span`. */
function askAboutOverlap({ source, output }: Lowered, span: ts.TextSpan): ts.TextSpan {
  const { start, end } = rangeOf(span);
  const links = [...output.copies, ...output.rewrites].filter(
    ({ source }) => source.start <= end && start <= source.end,
  );
  const from = links.reduce((least, { lowered }) => Math.min(least, lowered.start), output.text.length);
  const to = links.reduce((most, { lowered }) => Math.max(most, lowered.end), from);
  return { start: source.length + from, length: to - from };
}

function placeHint(file: Lowered, hint: ts.InlayHint, span: ts.TextSpan): ts.InlayHint[] {
  const typed = hint.position - file.source.length;
  const position = followsWrittenText(file, typed) ? sourceOffset(file, typed) : undefined;
  return position !== undefined && contains(rangeOf(span), at(position)) ? [{ ...hint, position }] : [];
}
