// TypeScript's maps of JavaScript point into compiled text. This moves them on to the source.
import { decode, encode, type SourceMapSegment } from "@jridgewell/sourcemap-codec";
import type { CompileResult } from "@pipe-adverbs/compile";

const LINE_BREAK = /\r\n|[\n\r\u2028\u2029]/;
const INLINE_MAP = /(?<=\n\/\/# sourceMappingURL=data:application\/json;base64,)[\w+/=]*$/;

/** For each of a map's sources, how it was compiled, if it was. */
type Sources = (CompileResult | undefined)[];

type Tracer = (line: number, column: number) => [line: number, column: number] | undefined;

export function retraceMap(json: string, sources: Sources): string {
  const map = JSON.parse(json) as { mappings: string; sourcesContent?: string[] };
  const tracers = sources.map((source) => source && tracerFor(source));
  const retrace = (segment: SourceMapSegment): SourceMapSegment => {
    if (segment.length === 1) return segment;
    const [at, source, line, column, ...name] = segment;
    if (!tracers[source]) return segment;
    const position = tracers[source](line, column);
    return position ? [at, source, ...position, ...name] : [at];
  };
  map.mappings = encode(decode(map.mappings).map((segments) => segments.map(retrace)));
  map.sourcesContent &&= map.sourcesContent.map((text, i) => sources[i]?.map?.sourcesContent[0] ?? text);
  return JSON.stringify(map);
}

export function retraceInlineMap(code: string, sources: Sources): string {
  return code.replace(INLINE_MAP, (base64) =>
    Buffer.from(retraceMap(Buffer.from(base64, "base64").toString(), sources)).toString("base64"),
  );
}

export function tracerFor({ code, map }: CompileResult): Tracer | undefined {
  if (!map) return undefined;
  const segments = decode(map.mappings);
  const compiledLines = code.split(LINE_BREAK);
  const sourceLines = map.sourcesContent[0].split(LINE_BREAK);
  return (line, column) => {
    const segment = segments[line]?.findLast(([start]) => start <= column);
    if (!segment || segment.length === 1) return undefined;
    const [start, , sourceLine, sourceColumn] = segment;
    // TypeScript also maps the end of a token, where `compile` maps only its start.
    const passed = compiledLines[line].slice(start, column);
    const isCopy = sourceLines[sourceLine].startsWith(passed, sourceColumn);
    return [sourceLine, sourceColumn + (isCopy ? passed.length : 0)];
  };
}
