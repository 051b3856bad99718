/** The call stack ran out with `remaining` code units of the text left. */
export class NestingError extends Error {
  override name = "NestingError";

  constructor(
    readonly remaining: number,
    options: ErrorOptions,
  ) {
    super("The text is nested too deeply, or a rule recurses without consuming anything.", options);
  }
}

/**
 * Turns a stack overflow into a NestingError, and leaves other errors alone.
 * No fixed limit would do, since the stack that one level takes depends on the grammar.
 * If this call overflows too, the next rule up the stack tries again.
 */
export function explainOverflow(error: unknown, input: string): unknown {
  const message = (error as Error | null | undefined)?.message;
  const overflowed =
    typeof message === "string" &&
    (message.startsWith("Maximum call stack size exceeded") || // V8 and JavaScriptCore
      message === "too much recursion"); // SpiderMonkey
  return overflowed ? new NestingError(input.length, { cause: error }) : error;
}
