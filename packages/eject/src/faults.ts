import { getSystemErrorMap } from "node:util";

/** What went wrong with a file, in words that start with its name. */
export function faultOf(file: string, error: unknown): string {
  const { errno, message, loc } = error as NodeJS.ErrnoException & { loc?: { line: number; column: number } };
  const reason = (errno && getSystemErrorMap().get(errno)?.[1]) || message;
  if (!loc) return `${file}: ${reason}`;
  const text = reason.replace(`${file}: `, "").replace(/ \(\d+:\d+\)$/m, "");
  return `${file}:${loc.line}:${loc.column + 1}: ${text}`;
}
