// Joins the pieces of a file, some of them compiled, into one text with one source map.
import { decode, encode, type SourceMapMappings, type SourceMapSegment } from "@jridgewell/sourcemap-codec";
import type { Compiled } from "./source";

export interface Piece {
  original: string;
  compiled?: Compiled;
}

interface Position {
  line: number;
  column: number;
}

export function joinPieces(pieces: Piece[], file: string): Compiled {
  const mappings: SourceMapMappings = [];
  let source = "";
  let code = "";
  for (const { original, compiled } of pieces) {
    const [from, to] = [endOf(source), endOf(code)];
    const text = compiled?.code ?? original;
    const lines = compiled ? decode(compiled.map.mappings) : mapToItself(original);
    for (let index = 0; index <= endOf(text).line; index++) {
      const shift = index === 0 ? to.column : 0;
      const moved = (lines[index] ?? []).map((segment) => move(segment, shift, from));
      mappings[to.line + index] = (mappings[to.line + index] ?? []).concat(moved);
    }
    source += original;
    code += text;
  }
  return {
    code,
    map: { version: 3, sources: [file], sourcesContent: [source], names: [], mappings: encode(mappings) },
  };
}

function endOf(text: string): Position {
  const lines = text.split("\n");
  return { line: lines.length - 1, column: lines.at(-1)!.length };
}

function mapToItself(text: string): SourceMapMappings {
  return text
    .split("\n")
    .map((line, number) => [...line.matchAll(/\w+|\S/g)].map(({ index }) => [index, 0, number, index]));
}

function move([at, , line, column]: SourceMapSegment, shift: number, from: Position): SourceMapSegment {
  if (line === undefined) return [at + shift];
  return [at + shift, 0, from.line + line, column! + (line === 0 ? from.column : 0)];
}
