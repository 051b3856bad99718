import { codeFrameColumns } from "@babel/code-frame";

interface LineAndColumn {
  /** From 1. */
  line: number;
  /** From 0. */
  column: number;
}

/** A fault in the text. Its message has the file's name and a code frame. */
export interface CompileError extends SyntaxError {
  loc: LineAndColumn;
}

export function compileError(
  reason: string,
  { line, column }: LineAndColumn,
  code: string,
  filename: string | undefined,
): CompileError {
  const frame = codeFrameColumns(code, { start: { line, column: column + 1 } });
  const message = `${filename ? `${filename}: ` : ""}${reason}\n\n${frame}`;
  return Object.assign(new SyntaxError(message), { loc: { line, column } });
}

/** Firefox, where the playground may run, has an error of its own for it. */
export function isStackOverflow(error: unknown): boolean {
  return error instanceof Error && /^Maximum call stack|^too much recursion/.test(error.message);
}
