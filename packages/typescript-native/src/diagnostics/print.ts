// Prints diagnostics and the lines around them, to the byte as `tsc` does.
import { relative, sep } from "node:path";
import { decode } from "@pipe-adverbs/disk/files";
import { Lines } from "@pipe-adverbs/typescript-common/lines";
import { readIfExists } from "../cache";
import type { Options } from "../command";
import { isError, type Diagnostic, type Note, type Place } from "./diagnostic";

const [GUTTER, GREY, RED, YELLOW, BLUE, CYAN] = [7, 90, 91, 93, 94, 96];
const CATEGORY_COLOURS: Record<string, number> = { error: RED, warning: YELLOW, message: BLUE };

const paint = (colour: number, text: string | number): string => `\x1b[${colour}m${text}\x1b[0m`;

export const shownPath = (file: string): string => relative(process.cwd(), file).replaceAll(sep, "/");

export const countOf = (errors: number): string => `${errors} error${errors === 1 ? "" : "s"}`;

export class Printer {
  private readonly isPretty: boolean;
  private readonly isQuiet: boolean;
  private readonly files = new Map<string, Lines>();

  constructor({ pretty, quiet }: Options) {
    const { NO_COLOR, FORCE_COLOR } = process.env;
    this.isPretty = Boolean(pretty ?? (!NO_COLOR && (FORCE_COLOR || process.stdout.isTTY)));
    this.isQuiet = Boolean(quiet);
  }

  diagnostics(all: Diagnostic[]): string {
    return this.isQuiet ? "" : all.map((one) => (this.isPretty ? this.pretty(one) : plain(one))).join("");
  }

  /** A line of `--watch` or of `--build --verbose`. */
  status(message: string): string {
    const time = new Date().toLocaleTimeString("en-US", { timeStyle: "medium" }).replace(/\s/, " ");
    const padded = time.padStart("00:00:00 AM".length, "0");
    if (this.isQuiet) return "";
    return `${this.isPretty ? `[${paint(GREY, padded)}]` : `${padded} -`} ${message}\n\n`;
  }

  summary(all: Diagnostic[]): string {
    const errors = all.filter(isError);
    if (!this.isPretty || this.isQuiet || errors.length === 0) return "";
    const byFile = new Map<string, { first: string; count: number }>();
    for (const { file, start } of errors.flatMap(({ place }) => place ?? [])) {
      const row = byFile.get(file) ?? { first: shownPath(file) + paint(GREY, `:${start[0] + 1}`), count: 0 };
      byFile.set(file, { ...row, count: row.count + 1 });
    }
    const rows = [...byFile.keys()].sort().map((file) => byFile.get(file)!);
    const found = `\nFound ${countOf(errors.length)}`;
    if (rows.length === 0) return `${found}.\n\n`;
    if (errors.length === 1) return `${found} in ${rows[0].first}\n\n`;
    if (rows.length === 1) return `${found} in the same file, starting at: ${rows[0].first}\n\n`;
    const table = rows.map(({ first, count }) => `${String(count).padStart("Errors".length)}  ${first}\n`);
    return `${found} in ${rows.length} files.\n\nErrors  Files\n${table.join("")}\n`;
  }

  private pretty({ place, category, code, message, related }: Diagnostic): string {
    const colour = CATEGORY_COLOURS[category] ?? GREY;
    const head = paint(colour, category) + paint(GREY, ` TS${code}: `) + message;
    const note = ({ place, message }: Note): string =>
      `\n  ${location(place!)} - ${message}${this.excerpt(place!, CYAN, "    ")}\n`;
    const main = place ? `${location(place)} - ${head}\n${this.excerpt(place, colour, "")}\n` : head;
    return `${main}${related.map(note).join("")}\n`;
  }

  /** The lines of a place, underlined. Of five or more, only the first two and the last two show. */
  private excerpt({ file, start, end }: Place, colour: number, indent: string): string {
    if (!this.files.has(file)) this.files.set(file, new Lines(decode(readIfExists(file) ?? Buffer.of())));
    const [first, last] = [start[0], end[0]];
    const isLong = last - first >= 4;
    const width = Math.max(String(last + 1).length, isLong ? "...".length : 0);
    const row = (label: string, text: string): string =>
      `\n${indent}${paint(GUTTER, label.padStart(width))} ${text}`;
    let excerpt = "";
    for (let line = first; line <= last; line++) {
      if (isLong && line === first + 2) {
        excerpt += row("...", "");
        line = last - 1;
      }
      const text = this.files.get(file)!.line(line).trimEnd().replaceAll("\t", " ");
      const from = line === first ? start[1] : 0;
      const to = line !== last ? text.length : Math.max(end[1], first === last ? from + 1 : 0);
      excerpt += row(String(line + 1), text) + row("", paint(colour, " ".repeat(from).padEnd(to, "~")));
    }
    return excerpt;
  }
}

function plain({ place, category, code, message }: Diagnostic): string {
  const where = place ? `${shownPath(place.file)}(${place.start[0] + 1},${place.start[1] + 1}): ` : "";
  return `${where}${category} TS${code}: ${message}\n`;
}

const location = ({ file, start: [line, column] }: Place): string =>
  [paint(CYAN, shownPath(file)), paint(YELLOW, line + 1), paint(YELLOW, column + 1)].join(":");
