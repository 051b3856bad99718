// Istanbul counts each function in the code that runs, unless its start has no place in the source.
// The compiler makes functions of bodies and blocks, and those are to count only as statements.
import * as t from "@babel/types";
import { decode, encode, type SourceMapSegment } from "@jridgewell/sourcemap-codec";
import type { SourceMap } from "@pipe-adverbs/compile";
import { read, type ReadOptions } from "@pipe-adverbs/compile/internal";
import { nodesIn } from "@pipe-adverbs/parser/meaning";
import type { Position } from "@pipe-adverbs/typescript-common/lines";

const startOf = ({ loc }: t.Node): Position => [loc!.start.line - 1, loc!.start.column];

/** Takes what `compile` gave, and the options that it had. */
export function withoutGeneratedFunctions(code: string, map: SourceMap, options: ReadOptions): SourceMap {
  const functionsIn = (text: string): t.Function[] =>
    nodesIn(read(text, { ...options, reportsEveryError: true })!).filter((node) => t.isFunction(node));
  // The copy of an adverb that can pause starts at the name of its original, and so shares its count.
  const written = functionsIn(map.sourcesContent[0]).flatMap((node): t.Node[] =>
    "id" in node && node.id ? [node, node.id] : [node],
  );
  const writtenStarts = new Set(written.map(startOf).map(String));

  const lines = decode(map.mappings);
  for (const [line, column] of functionsIn(code)
    .filter((node) => t.isExpression(node))
    .map(startOf)) {
    const segments = lines[line];
    const index = segments.findLastIndex(([start]) => start <= column);
    const [start, ...origin] = segments[index] ?? [];
    if (origin.length === 0 || writtenStarts.has(String(origin.slice(1)))) continue;
    const before = start < column ? [segments[index]] : [];
    const after =
      segments[index + 1]?.[0] === column + 1 ? [] : [[column + 1, ...origin] as SourceMapSegment];
    segments.splice(index, 1, ...before, [column], ...after);
  }
  return { ...map, mappings: encode(lines) };
}
