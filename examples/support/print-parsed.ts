import { parse, ParseError, type Rule } from "pipe-adverbs/combinators";
import { readText } from "./read-text";

/** Parses the file named on the command line, and prints its value as JSON or else what is wrong with it. */
export async function printParsed($document: Rule<unknown>): Promise<void> {
  const [file, ...extra] = process.argv.slice(2);
  if (file === undefined || extra.length > 0) {
    console.error("Name one file to parse.");
    process.exitCode = 2;
    return;
  }
  try {
    parse($document, await readText(file)) |> JSON.stringify(%) |> console.log(%);
  } catch (error) {
    const position = error instanceof ParseError ? `:${error.line}:${error.column}` : "";
    const reason = error instanceof ParseError ? error.reason : (error as Error).message;
    console.error(`${file}${position}: ${reason}`);
    process.exitCode = 1;
  }
}
