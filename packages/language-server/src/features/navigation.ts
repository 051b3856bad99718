// The requests that lead elsewhere.
import { isGeneratedName } from "@pipe-adverbs/typed-text";
import { isPrivateModule, relabelled } from "@pipe-adverbs/typed-text/editing";
import type * as lsp from "vscode-languageserver-protocol";
import { fileNameOf } from "../uris";
import type { Context, Features } from "./context";
import { sourceLink, sourceLocation } from "./places";
import { askAtName, writtenRange } from "./positions";
import { topicOf } from "./topic";

type Cursor = lsp.TextDocumentPositionParams;
type Place = lsp.Location | lsp.LocationLink;
type Places = Place | Place[] | null;

export const navigationFeatures: Features = {
  async "textDocument/definition"(params: Cursor, context) {
    const topic = topicOf(context, params);
    return topic
      ? [{ uri: params.textDocument.uri, range: topic.declaration }]
      : placesAtName(params, context);
  },

  async "textDocument/typeDefinition"(params: Cursor, context) {
    const topic = topicOf(context, params);
    return topic ? topic.typeDefinitions() : placesAtName(params, context);
  },

  "textDocument/implementation": placesAtName,

  async "textDocument/references"(params: lsp.ReferenceParams, context) {
    const topic = topicOf(context, params);
    if (!topic) return placesAtName(params, context);
    const ranges = params.context.includeDeclaration ? [topic.declaration, ...topic.uses] : topic.uses;
    return ranges.map((range) => ({ uri: params.textDocument.uri, range }));
  },

  async "textDocument/documentHighlight"(params: Cursor, context) {
    const topic = topicOf(context, params);
    if (topic) return [topic.declaration, ...topic.uses].map((range) => ({ range }));
    const file = context.pipedAt(params.textDocument.uri);
    const position = askAtName(file, params.position);
    const found = position && (await context.forward<lsp.DocumentHighlight[] | null>({ position }));
    return (found ?? []).flatMap((highlight) => {
      const range = writtenRange(file, highlight.range);
      return range ? { ...highlight, range } : [];
    });
  },

  async "workspace/symbol"(_: lsp.WorkspaceSymbolParams, context) {
    const symbols = (await context.forward<lsp.SymbolInformation[] | null>()) ?? [];
    return symbols.flatMap((symbol) => {
      const isOurs = isGeneratedName(symbol.name) || isPrivateModule(fileNameOf(symbol.location.uri), "");
      const location = !isOurs && sourceLocation(context, symbol.location);
      return location ? relabelled(context.pipedAt(location.uri)?.typed, { ...symbol, location }) : [];
    });
  },
};

async function placesAtName(
  { textDocument, position: cursor }: Cursor,
  context: Context,
): Promise<Place[] | null> {
  const file = context.pipedAt(textDocument.uri);
  const position = askAtName(file, cursor);
  const found = position && (await context.forward<Places>({ position }));
  if (!found) return null;
  return [found]
    .flat()
    .flatMap<Place>(
      (place) => ("uri" in place ? sourceLocation(context, place) : sourceLink(context, file, place)) ?? [],
    );
}
