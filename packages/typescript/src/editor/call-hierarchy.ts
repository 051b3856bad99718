// Who calls what. A step calls its adverb, which TypeScript does not see in the typed text.
import { adverbNames } from "@pipe-adverbs/typed-text/editing";
import type ts from "typescript";
import { spanOf } from "../spans";
import type { Editor, Requests } from "./editor";
import { sourcePlace, sourceSpan } from "./navigation";
import { askAtName, touches, writtenSpan } from "./positions";

type Item = ts.CallHierarchyItem;

/** One call, with the function at its other end. */
interface CallSite {
  item: Item;
  span: ts.TextSpan;
}

export function callHierarchyRequests(editor: Editor): Requests {
  const { typescript, unmapped, typedTextOf } = editor;

  function sourceItem(item: Item): Item | undefined {
    const { file: fileName, kind } = item;
    const place = sourcePlace(editor, { fileName, kind, textSpan: item.selectionSpan });
    return place && { ...item, selectionSpan: place.textSpan, span: sourceSpan(editor, fileName, item.span) };
  }

  function itemsAt(fileName: string, position: number): Item[] {
    const asked = askAtName(typedTextOf(fileName), position);
    const found = asked === undefined ? undefined : unmapped.prepareCallHierarchy(fileName, asked);
    return [found ?? []].flat().flatMap((item) => sourceItem(item) ?? []);
  }

  function writtenCalls(typed: Item, fileName: string, spans: ts.TextSpan[]): CallSite[] {
    const [item, file] = [sourceItem(typed), typedTextOf(fileName)];
    // A callee may start with a topic, but it ends in a name.
    const written = spans.filter(
      ({ start, length }) => !file || writtenSpan(file, { start: start + length - 1, length: 1 }),
    );
    return item ? written.map((span) => ({ item, span: sourceSpan(editor, fileName, span) })) : [];
  }

  /** The steps whose adverb has its name at a wanted offset, as calls from the functions that they are in. */
  function adverbsIn(fileName: string, isWanted: (offset: number) => boolean): CallSite[] {
    const file = typedTextOf(fileName);
    if (!file) return [];
    const topLevel: Item = {
      name: fileName,
      file: fileName,
      kind: typescript.ScriptElementKind.moduleElement,
      span: { start: 0, length: file.source.length },
      selectionSpan: { start: 0, length: 0 },
    };
    return adverbNames(file)
      .filter(({ name }) => isWanted(name.start))
      .map(({ name, functions }) => {
        const [item = topLevel] = functions.flatMap((offset) => itemsAt(fileName, offset));
        return { item, span: spanOf(name) };
      });
  }

  /** Where to ask about a function. The start of a file stands for its top level. */
  const askFor = (fileName: string, position: number): number | undefined =>
    position && askAtName(typedTextOf(fileName), position);

  return {
    prepareCallHierarchy(fileName, position) {
      const items = itemsAt(fileName, position);
      return items.length > 1 ? items : items[0];
    },

    provideCallHierarchyIncomingCalls(fileName, position) {
      const asked = askFor(fileName, position);
      if (asked === undefined) return [];
      const calls = unmapped
        .provideCallHierarchyIncomingCalls(fileName, asked)
        .flatMap(({ from, fromSpans }) => writtenCalls(from, from.file, fromSpans));
      const isFunction = itemsAt(fileName, position).length > 0;
      const uses = ((isFunction && unmapped.getReferencesAtPosition(fileName, asked)) || []).flatMap(
        (use) => sourcePlace(editor, use) ?? [],
      );
      const steps = [...new Set(uses.map((use) => use.fileName))].flatMap((name) =>
        adverbsIn(name, (start) => uses.some((use) => use.fileName === name && use.textSpan.start === start)),
      );
      return byFunction([...calls, ...steps]).map(([from, fromSpans]) => ({ from, fromSpans }));
    },

    provideCallHierarchyOutgoingCalls(fileName, position) {
      const asked = askFor(fileName, position);
      if (asked === undefined) return [];
      const [caller] = position === 0 ? [] : itemsAt(fileName, position);
      if (position > 0 && !caller) return [];
      const { file = fileName, selectionSpan = { start: 0 } } = caller ?? {};
      const calls = unmapped
        .provideCallHierarchyOutgoingCalls(fileName, asked)
        .flatMap(({ to, fromSpans }) => writtenCalls(to, file, fromSpans));
      const steps = adverbsIn(file, (start) => !caller || touches(caller.span, start))
        .filter(({ item }) => item.selectionSpan.start === selectionSpan.start)
        .flatMap(({ span }) => itemsAt(file, span.start).map((item) => ({ item, span })));
      return byFunction([...calls, ...steps]).map(([to, fromSpans]) => ({ to, fromSpans }));
    },
  };
}

function byFunction(calls: CallSite[]): [Item, ts.TextSpan[]][] {
  const groups = new Map<string, [Item, ts.TextSpan[]]>();
  for (const { item, span } of calls) {
    const id = `${item.selectionSpan.start} ${item.file}`;
    if (!groups.has(id)) groups.set(id, [item, []]);
    const [, spans] = groups.get(id)!;
    if (!spans.some(({ start }) => start === span.start)) spans.push(span);
  }
  return [...groups.values()];
}
