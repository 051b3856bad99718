// What the editor shows over and between the code: hover, signature help and inlay hints.
import type { TypedText } from "@pipe-adverbs/typed-text";
import {
  followsWrittenText,
  hintOffset,
  relabelled,
  sourceOffset,
  typedCover,
  typedCursorsOutward,
} from "@pipe-adverbs/typed-text/editing";
import type ts from "typescript";
import { positionOf, rangeOf, spanOf, typedRange } from "../spans";
import type { Editor, Requests } from "./editor";
import { touches, writtenSpan } from "./positions";

export function hintRequests({ mapped, unmapped, typedTextOf }: Editor): Requests {
  /** Maps the link of a part of a hint, which may lead to a declaration in any file. */
  function withSourceLink(part: ts.InlayHintDisplayPart): ts.InlayHintDisplayPart {
    const file = part.file && typedTextOf(part.file);
    if (!file || !part.span) return part;
    const span = writtenSpan(file, part.span);
    return span ? { ...part, span } : { text: part.text };
  }

  return {
    getQuickInfoAtPosition: (fileName, ...rest) =>
      relabelled(typedTextOf(fileName), mapped.getQuickInfoAtPosition(fileName, ...rest)),

    getSignatureHelpItems(fileName, position, options) {
      const file = typedTextOf(fileName);
      if (!file) return unmapped.getSignatureHelpItems(fileName, position, options);
      for (const cursor of typedCursorsOutward(file, position)) {
        const help = unmapped.getSignatureHelpItems(fileName, positionOf(file, cursor), options);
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
      const file = typedTextOf(fileName);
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

function askAboutOverlap(file: TypedText, span: ts.TextSpan): ts.TextSpan {
  const { start, length } = spanOf(typedCover(file, rangeOf(span)));
  return { start: positionOf(file, start), length };
}

function placeHint(file: TypedText, hint: ts.InlayHint, span: ts.TextSpan): ts.InlayHint[] {
  const position = hintOffset(file, hint.position - file.source.length);
  return position !== undefined && touches(span, position) ? [{ ...hint, position }] : [];
}
