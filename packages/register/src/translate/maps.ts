// Each stage of a translation gives a source map. These functions lead from the last stage back to the file.
import type Remapping from "@jridgewell/remapping" with { "resolution-mode": "import" };
import type * as Compile from "@pipe-adverbs/compile/internal";
import { SourceMap, createRequire, type SourceMapPayload } from "node:module";
import type { Job, MappedCode } from "./job";

const lazily = createRequire(__filename);

export const LINE_BREAK = /\r\n|[\n\r\u2028\u2029]/;

// In two parts, or tools would take it for this file's own map.
const PREFIX = "\n//" + "# sourceMappingURL=data:application/json;base64,";

/** The map names the file by its absolute path, the one form that Node, c8 and nyc all read. */
export function withInlineMap({ code, map }: MappedCode, { file, text }: Job): string {
  if (!map) return code;
  const { names, mappings } = map;
  const json = JSON.stringify({ version: 3, sources: [file], sourcesContent: [text], names, mappings });
  return code + PREFIX + Buffer.from(json).toString("base64");
}

/** `output` was made from `input`. This gives it a map to what `input` was made from. */
export function madeFrom(input: MappedCode, output: MappedCode): MappedCode {
  if (!input.map || !output.map) return output;
  const remapping = lazily("@jridgewell/remapping") as typeof Remapping;
  const maps = [output.map, input.map] as Parameters<typeof remapping>[0];
  return { code: output.code, map: remapping(maps, () => null) as MappedCode["map"] };
}

/** An error that shows the part of the file which the code at `offset` comes from. */
export function errorAt({ code, map }: MappedCode, offset: number, reason: string, job: Job): SyntaxError {
  const lines = code.slice(0, offset).split(LINE_BREAK);
  let [line, column] = [lines.length, lines.at(-1)!.length];
  const origin = map && new SourceMap(map as SourceMapPayload).findEntry(line - 1, column);
  if (origin && "originalLine" in origin && origin.originalSource)
    [line, column] = [origin.originalLine + 1, origin.originalColumn];
  const { compileError } = lazily("@pipe-adverbs/compile/internal") as typeof Compile;
  return compileError(`${reason} (line ${line})`, { line, column }, job.text, job.file);
}
