// Parsing errors, in the shape that lets ESLint show their position.
import { Lines, type Pipes } from "@pipe-adverbs/stand-in";

/** Columns count from 1 in Espree's errors, and ESLint shows whatever it is given. */
export type ParseError = Error & { lineNumber?: number; column?: number };

export function errorAt(message: string, lineNumber: number, column: number): ParseError {
  return Object.assign(new SyntaxError(message.replace(/ \(\d+:\d+\)$/, "")), { lineNumber, column });
}

export function errorAtOffset(message: string, source: string, offset: number): ParseError {
  const { line, column } = new Lines(source).positionAt(offset);
  return errorAt(message, line, column + 1);
}

/** Knows the words of V8, and those of Espree. */
export function isOutOfStack({ message }: Error): boolean {
  return /^Maximum call stack size|^Not enough stack space/.test(message);
}

/** An error at the pipeline or block that holds the most steps and operations. */
export function tooDeep(source: string, { pipelines, blockSyntax }: Pipes): ParseError {
  const parts = [...pipelines.flat(), ...blockSyntax];
  const sizes = parts.map(
    ({ start, end }) => parts.filter((part) => start! <= part.start! && part.end! <= end!).length,
  );
  const message =
    "This nests too deeply for ESLint's parser. Put the value of its first steps in a variable.";
  return errorAtOffset(message, source, parts[sizes.indexOf(Math.max(...sizes))].start!);
}
