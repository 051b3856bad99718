// Turns what `tsc` says of the typed mirror into what it would say of the project, if it could read pipes.
import { relabel } from "@pipe-adverbs/typed-text/inputs";
import type { Mirror } from "../mirror/mirror";
import type { PipedFile, Stage } from "../piped-file";
import type { Project } from "../projects";
import { sorted, type Diagnostic, type Note } from "./diagnostic";

/** The parser's codes are below this, along with some of the checker's. */
const FIRST_CHECKER_CODE = 2000;

export async function asWritten(
  found: Diagnostic[],
  piped: Map<string, PipedFile>,
  mirror: Mirror,
  { options }: Project,
): Promise<Diagnostic[]> {
  const mayBeSyntax = ({ place, code }: Diagnostic): boolean =>
    code < FIRST_CHECKER_CODE && piped.has(place?.file ?? "");
  // As under `tsc`, a syntax error keeps type errors from being shown. A listing reports only the former.
  if (found.some(mayBeSyntax) || [...piped.values()].some((file) => file.hasSyntaxError)) {
    const errors = mapAll((await mirror.run(["--listFilesOnly"])).diagnostics, piped, "syntax");
    if (errors.length > 0) return errors;
  }
  const errors = mapAll(found, piped, "types");

  // Under `noEmit`, `tsc` checks declarations only if it has found nothing else, be that true of the source or not.
  const skippedDeclarations =
    options.noEmit && (options.declaration || options.composite) && found.length > 0;
  if (errors.length > 0 || !skippedDeclarations) return errors;
  const notIncremental = ["--composite", "false", "--incremental", "false", "--tsBuildInfoFile", "null"];
  const { diagnostics } = await mirror.run(["--noCheck", "--declaration", ...notIncremental]);
  return mapAll(diagnostics, piped, "types");
}

function mapAll(found: Diagnostic[], piped: Map<string, PipedFile>, stage: Stage): Diagnostic[] {
  const byFile = new Map([...piped.keys()].map((path): [string, Diagnostic[]] => [path, []]));
  const elsewhere: Diagnostic[] = [];
  for (const diagnostic of found) (byFile.get(diagnostic.place?.file ?? "") ?? elsewhere).push(diagnostic);

  const relatedAsWritten = (note: Note): Note[] => {
    const file = piped.get(note.place!.file);
    return file
      ? file.asWritten("related", [{ ...note, category: "message", code: 0, related: [] }])
      : [note];
  };
  const mapped = [...byFile].flatMap(([path, inFile]) => piped.get(path)!.asWritten(stage, inFile));
  return sorted([...elsewhere, ...mapped]).map((diagnostic) => ({
    ...diagnostic,
    message: relabel(diagnostic.message),
    related: diagnostic.related.flatMap(relatedAsWritten),
  }));
}
