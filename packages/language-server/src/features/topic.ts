// The topic has no one variable in the typed text, so requests about it need the tree, or a text of their own.
import { relabelled, topicAt } from "@pipe-adverbs/typed-text/editing";
import type * as lsp from "vscode-languageserver-protocol";
import { Lines } from "../lines";
import type { Context } from "./context";
import { sourceLocation } from "./places";

export interface Topic {
  range: lsp.Range;
  /** The bar of its step's operator. */
  declaration: lsp.Range;
  uses: lsp.Range[];
  typeDefinitions(): Promise<lsp.Location[]>;
  hover(): Promise<lsp.Hover | null>;
}

// TypeScript tells the type only of a name, so for one request the topic becomes the value of a property.
// `as const` keeps a literal type, and the comma keeps `as const` from making an array read-only.
const [OPENING, CLOSING] = ["({ topic: (0, ", ") } as const).topic"];
const PROPERTY = /\(property\) (readonly )?topic(?=:)/;

/** The topic at a cursor, if there is one. */
export function topicOf(context: Context, params: lsp.TextDocumentPositionParams): Topic | undefined {
  const file = context.pipedAt(params.textDocument.uri);
  const topic = file && topicAt(file.typed, file.source.offset(params.position));
  if (!file || !topic) return undefined;
  const { source, typed } = file;
  const range = source.range(topic.source);

  const { start, end } = topic.typed;
  const opening = `${typed.text.slice(0, start)}${OPENING}${typed.text.slice(start, end)}`;
  const probe = new Lines(opening + CLOSING + typed.text.slice(end));
  const withoutProbe = (position: lsp.Position): lsp.Position => {
    const offset = probe.offset(position);
    const added = offset <= start ? 0 : OPENING.length + (offset <= opening.length ? 0 : CLOSING.length);
    return file.checked.position(offset - added);
  };
  const forward = <Answer>() =>
    context.forwardWithText<Answer>(file, probe.text, {
      position: probe.position(opening.length + CLOSING.length - 1),
    });

  return {
    range,
    declaration: source.range({ start: topic.step.start, end: topic.step.start + 1 }),
    uses: topic.uses.map((use) => source.range(use)),
    async typeDefinitions() {
      const places = (await forward<(lsp.Location | lsp.LocationLink)[] | null>()) ?? [];
      return places.flatMap((place) => {
        const { uri, range } =
          "uri" in place ? place : { uri: place.targetUri, range: place.targetSelectionRange };
        const isHere = context.pipedAt(uri) === file;
        const found = isHere ? { start: withoutProbe(range.start), end: withoutProbe(range.end) } : range;
        return sourceLocation(context, { uri, range: found }) ?? [];
      });
    },
    async hover() {
      const contents = (await forward<lsp.Hover | null>())?.contents as lsp.MarkupContent | undefined;
      if (!contents) return null;
      const value = contents.value.replace(PROPERTY, () =>
        source.text.slice(topic.source.start, topic.source.end),
      );
      return relabelled(typed, { contents: { ...contents, value }, range });
    },
  };
}
