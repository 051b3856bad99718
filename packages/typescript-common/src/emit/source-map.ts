// TypeScript's maps point into the text that it was given. This moves them on to the source.
import { decode, encode, type SourceMapSegment } from "@jridgewell/sourcemap-codec";
import type { CompileResult } from "@pipe-adverbs/compile";
import { Lines, type Position } from "../lines";

const INLINE_MAP = /(?<=\n\/\/# sourceMappingURL=data:application\/json;base64,)[\w+/=]*$/;

/** For each of a map's sources, how it was compiled, if it was. */
type Sources = (CompileResult | undefined)[];

type Tracer = (position: Position) => Position | undefined;

/** Takes a map of JavaScript. */
export function retraceMap(json: string, sources: Sources): string {
  const map = JSON.parse(json) as { mappings: string; sourcesContent?: string[] };
  map.mappings = retraceMappings(
    map.mappings,
    sources.map((source) => source && tracerFor(source)),
  );
  map.sourcesContent &&= map.sourcesContent.map((text, i) => sources[i]?.map?.sourcesContent[0] ?? text);
  return JSON.stringify(map);
}

export function retraceInlineMap(code: string, sources: Sources): string {
  return code.replace(INLINE_MAP, (base64) =>
    Buffer.from(retraceMap(Buffer.from(base64, "base64").toString(), sources)).toString("base64"),
  );
}

/** `movedColumn` says where a position of the written file is now, if that file has been edited since. */
export function retraceMappings(
  mappings: string,
  tracers: (Tracer | undefined)[],
  movedColumn = ([, column]: Position): number => column,
): string {
  const retrace = (segment: SourceMapSegment, writtenLine: number): SourceMapSegment => {
    const at = movedColumn([writtenLine, segment[0]]);
    if (segment.length === 1) return [at];
    const [, source, line, column, ...name] = segment;
    const position: Position | undefined = tracers[source] ? tracers[source]([line, column]) : [line, column];
    return position ? [at, source, ...position, ...name] : [at];
  };
  return encode(decode(mappings).map((segments, line) => segments.map((segment) => retrace(segment, line))));
}

export function tracerFor({ code, map }: CompileResult): Tracer {
  if (!map) return (position) => position;
  const segments = decode(map.mappings);
  const compiled = new Lines(code);
  const source = new Lines(map.sourcesContent[0]);
  return ([line, column]) => {
    const segment = segments[line]?.findLast(([start]) => start <= column);
    if (!segment || segment.length === 1) return undefined;
    const [start, , sourceLine, sourceColumn] = segment;
    // TypeScript also maps the end of a token, where `compile` maps only its start.
    const passed = compiled.line(line).slice(start, column);
    const isCopy = source.line(sourceLine).startsWith(passed, sourceColumn);
    return [sourceLine, sourceColumn + (isCopy ? passed.length : 0)];
  };
}
