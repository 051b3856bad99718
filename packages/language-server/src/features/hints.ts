// What the editor shows over and between the code: hover, signature help and inlay hints.
import { hintOffset, relabelled, typedCursorInCall } from "@pipe-adverbs/typed-text/editing";
import type * as lsp from "vscode-languageserver-protocol";
import type { PipedScript } from "../script";
import type { Context, Features } from "./context";
import { toSourceEdits } from "./edits";
import { sourceLocation } from "./places";
import { askAboutOverlap, askAtName, holds, isAtOrBefore, writtenRange } from "./positions";
import { topicOf } from "./topic";

export const hintFeatures: Features = {
  async "textDocument/hover"(params: lsp.HoverParams, context) {
    const topic = topicOf(context, params);
    if (topic) return topic.hover();
    const file = context.pipedAt(params.textDocument.uri);
    const position = askAtName(file, params.position);
    const hover = position && (await context.forward<lsp.Hover | null>({ position }));
    if (!hover) return null;
    return relabelled(file?.typed, {
      contents: hover.contents,
      range: hover.range && writtenRange(file, hover.range),
    });
  },

  async "textDocument/signatureHelp"({ textDocument, position }: lsp.SignatureHelpParams, context) {
    const file = context.pipedAt(textDocument.uri);
    if (!file) return relabelled(undefined, await context.forward());
    const offset = typedCursorInCall(file.typed, file.source.offset(position));
    if (offset === undefined) return null;
    return relabelled(file.typed, await context.forward({ position: file.checked.position(offset) }));
  },

  async "textDocument/inlayHint"({ textDocument: { uri }, range }: lsp.InlayHintParams, context) {
    const file = context.pipedAt(uri);
    const found = await context.forward<lsp.InlayHint[] | null>(
      file && { range: askAboutOverlap(file, range) },
    );
    const hints = (found ?? []).flatMap((hint) => {
      const position = file ? placeHint(file, hint, range) : hint.position;
      if (!position) return [];
      const textEdits = hint.textEdits && toSourceEdits(context, [{ uri, edits: hint.textEdits }])?.[0];
      return { ...hint, position, textEdits, label: withSourceLinks(context, hint.label) };
    });
    hints.sort(
      (a, b) => Number(isAtOrBefore(b.position, a.position)) - Number(isAtOrBefore(a.position, b.position)),
    );
    return relabelled(file?.typed, hints);
  },
};

function placeHint({ typed, source, checked }: PipedScript, hint: lsp.InlayHint, range: lsp.Range) {
  const offset = hintOffset(typed, checked.offset(hint.position));
  if (offset === undefined) return undefined;
  const position = source.position(offset);
  return holds(range, { start: position, end: position }) ? position : undefined;
}

/** A part of a label may lead to a declaration in any file. */
function withSourceLinks(context: Context, label: lsp.InlayHint["label"]): lsp.InlayHint["label"] {
  if (typeof label === "string") return label;
  return label.map((part) => ({
    ...part,
    location: part.location && sourceLocation(context, part.location),
  }));
}
