// The next transformer takes the compiled text for the file. This leads its positions on to the real one.
import type { CompileResult, SourceMap } from "@pipe-adverbs/compile";
import { retraceMap, retraceMappings } from "@pipe-adverbs/typescript-common/emit";
import { Lines, type Position } from "@pipe-adverbs/typescript-common/lines";
import type { Transformed } from "./protocol";

export interface Mapped {
  code: string;
  map?: SourceMap;
}

// In two parts, or tools would take it for this file's own map.
const MAP_COMMENT = "//" + "# sourceMappingURL=data:application/json;charset=utf-8;base64,";
const INLINE_MAP = /\/[/*][#@] sourceMappingURL=data:application\/json[^,\s]*,(\S*?)(?: ?\*\/)?\s*$/;

/** The key by which Jest knows Istanbul's data in the code. */
const COVERAGE_MARK = /(?<=[{,]\s*)"?_coverageSchema"?:\s*"\w+",\s*"?hash"?:/;
const COVERAGE_MAPPINGS = /\binputSourceMap"?:[^]*?\bmappings"?:\s*"([\w+/,;]*)"/;

/** Takes the map out of the code, if it is there. */
export function retraceOutput(output: Transformed, compiled: CompileResult): Mapped {
  const inline = INLINE_MAP.exec(output.code);
  const code = output.code.slice(0, inline?.index);
  const given = output.map || (inline && decodeMap(inline[0], inline[1]));
  if (!given) return { code, map: code === compiled.code ? compiled.map! : undefined };
  return { code, map: retraced(typeof given === "string" ? JSON.parse(given) : given, compiled) };
}

function decodeMap(comment: string, data: string): string {
  return comment.includes(";base64,") ? Buffer.from(data, "base64").toString() : decodeURIComponent(data);
}

function retraced(
  { names = [], mappings }: Pick<Partial<SourceMap>, "names" | "mappings">,
  compiled: CompileResult,
): SourceMap {
  return JSON.parse(retraceMap(JSON.stringify({ ...compiled.map, names, mappings }), [compiled]));
}

/** Counters that the next transformer has added have their places in its input. Istanbul moves them by a map in their data. */
export function retraceCounters({ code, map }: Mapped, compiled: CompileResult): Mapped {
  const at = COVERAGE_MARK.exec(code)?.index;
  if (at === undefined) return { code, map };
  const before = code.slice(0, at);
  const mappings = COVERAGE_MAPPINGS.exec(before)?.[1];
  const entry = `inputSourceMap: ${JSON.stringify(mappings ? retraced({ mappings }, compiled) : compiled.map)}, `;

  const [markLine, markColumn] = new Lines(code).positionAt(at);
  const moved = ([line, column]: Position): number =>
    line === markLine && column >= markColumn ? column + entry.length : column;
  return {
    code: before + entry + code.slice(at),
    map: map && { ...map, mappings: retraceMappings(map.mappings, [], moved) },
  };
}

/** A debugger reads only a map in the code, and so does Jest when it adds counters. */
export function withInlineMap({ code, map }: Mapped): Transformed {
  if (!map) return { code };
  return { code: `${code}\n${MAP_COMMENT}${Buffer.from(JSON.stringify(map)).toString("base64")}`, map };
}
