export type PrettierError = Error & { loc?: { start?: { line: number; column: number } } };

/** An error that Prettier reports with its position. Takes a column from 0, where Prettier counts from 1. */
export function errorAt(message: string, { line, column }: { line: number; column: number }): PrettierError {
  const start = { line, column: column + 1 };
  const error = new SyntaxError(`${message.replace(/ \(\d+:\d+\)$/, "")} (${start.line}:${start.column})`);
  return Object.assign(error, { loc: { start } });
}
