// Semantic colours. The protocol packs each token into five numbers, with its place relative to the one before.
import { copiedRange, isRepeated } from "@pipe-adverbs/typed-text/editing";
import type * as lsp from "vscode-languageserver-protocol";
import type { PipedScript } from "../script";
import type { Context, Features } from "./context";
import { askAboutOverlap } from "./positions";

interface Token {
  start: number;
  /** The length, the type and the modifiers. */
  rest: number[];
}

export const colourFeatures: Features = {
  "textDocument/semanticTokens/full": colours,
  "textDocument/semanticTokens/range": colours,
};

async function colours(
  { textDocument, range }: lsp.SemanticTokensParams & { range?: lsp.Range },
  context: Context,
): Promise<lsp.SemanticTokens | null> {
  const file = context.pipedAt(textDocument.uri);
  if (!file) return context.forward();
  const found = await context.forward<lsp.SemanticTokens | null>({
    range: range && askAboutOverlap(file, range),
  });
  const wanted = range ? file.source.offsets(range) : { start: 0, end: Infinity };
  const tokens = unpack(file, found?.data ?? []).flatMap(({ start, rest }) => {
    const written =
      !isRepeated(file.typed, start) && copiedRange(file.typed, { start, end: start + rest[0] });
    return written && written.start < wanted.end && wanted.start < written.end
      ? { start: written.start, rest }
      : [];
  });
  return {
    data: pack(
      file,
      tokens.sort((a, b) => a.start - b.start),
    ),
  };
}

function unpack({ checked }: PipedScript, data: number[]): Token[] {
  const tokens: Token[] = [];
  let [line, character] = [0, 0];
  for (let index = 0; index < data.length; index += 5) {
    const [lines, columns, ...rest] = data.slice(index, index + 5);
    line += lines;
    character = lines > 0 ? columns : character + columns;
    tokens.push({ start: checked.offset({ line, character }), rest });
  }
  return tokens;
}

function pack({ source }: PipedScript, tokens: Token[]): number[] {
  let last = { line: 0, character: 0 };
  return tokens.flatMap(({ start, rest }) => {
    const { line, character } = source.position(start);
    const packed = [line - last.line, line === last.line ? character - last.character : character, ...rest];
    last = { line, character };
    return packed;
  });
}
