// Reads what `tsc --pretty` prints. Only that form has the end of each error, and its related places.
import type { Run } from "../tsc";
import type { Diagnostic, Note, Place } from "./diagnostic";

export interface Report {
  status: number;
  diagnostics: Diagnostic[];
  /** The files that it wrote. */
  emitted: string[];
  /** The lines that flags such as `--listFiles` ask for. */
  otherLines: string[];
}

/** `§` stands for a code that sets a colour. */
const pattern = (source: string): RegExp => new RegExp(source.replaceAll("§", "\x1b\\[\\d+m"), "s");

const LOCATION = String.raw`§(?<file>.*?)§:§(?<line>\d+)§:§(?<column>\d+)§ - `;
const HEAD = pattern(String.raw`^(?:${LOCATION})?§(?<category>\w+)§§ TS(?<code>\d+): §(?<message>.*)`);
const RELATED = pattern(String.raw`^  ${LOCATION}(?<message>.*)`);
const EXCERPT = pattern(String.raw`^ *§ *(?<line>\d+|\.\.\.)?§ (?:§(?<squiggle>[ ~]*)§$)?`);
const SUMMARY = pattern(String.raw`^(Found \d+ error| *Errors  Files$| *\d+  .*§$|$)`);

/** `resolve` makes a printed path absolute. */
export function parseReport({ status, output }: Run, resolve: (path: string) => string): Report {
  const report: Report = { status, diagnostics: [], emitted: [], otherLines: [] };
  const noteOf = ({ file, line, column, message }: Record<string, string>): Note => {
    const start: Place["start"] = [Number(line) - 1, Number(column) - 1];
    return { place: file ? { file: resolve(file), start, end: [...start] } : undefined, message };
  };
  let note: Note | undefined;
  let isInMessage = false;
  for (const line of output.split(/\r?\n/)) {
    const [head, related, excerpt] = [HEAD, RELATED, EXCERPT].map((kind) => kind.exec(line)?.groups);
    const continues: boolean = isInMessage && !related && !excerpt && line.startsWith("  ");
    if (excerpt && note?.place) {
      if (Number(excerpt.line)) note.place.end[0] = Number(excerpt.line) - 1;
      else if (!excerpt.line) note.place.end[1] = excerpt.squiggle.length;
    } else if (related) report.diagnostics.at(-1)!.related.push((note = noteOf(related)));
    else if (head) {
      const diagnostic = { ...noteOf(head), category: head.category, code: Number(head.code), related: [] };
      report.diagnostics.push((note = diagnostic));
    } else if (continues) note!.message += `\n${line}`;
    else if (line.startsWith("TSFILE:")) report.emitted.push(resolve(line.slice("TSFILE:".length).trim()));
    else if (!SUMMARY.test(line)) report.otherLines.push(line);
    isInMessage = Boolean(head ?? related) || continues;
  }
  return report;
}
