// Replaces texts in a stream of bytes, wherever its chunks are cut. All other bytes pass as they are.

export type Replacements = Map<string, string>;

export const escapeRegExp = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");

/** One character for each byte, so that output need not be UTF-8. */
const asBytes = (text: string): string => Buffer.from(text).toString("latin1");

export class Replacer {
  private readonly table: Replacements;
  /** The longest first. */
  private readonly wanted: string[];
  private readonly pattern: RegExp;
  private held = "";

  constructor(replacements: Replacements) {
    this.table = new Map([...replacements].map(([from, to]) => [asBytes(from), asBytes(to)]));
    this.wanted = [...this.table.keys()].sort((a, b) => b.length - a.length);
    this.pattern = new RegExp(this.wanted.map(escapeRegExp).join("|"), "g");
  }

  /** Holds back only an end that may be the start of a match. */
  next(chunk: Buffer): Buffer {
    const text = this.held + chunk.toString("latin1");
    const last = [...text.matchAll(this.pattern)].at(-1);
    let end = Math.max(last ? last.index + last[0].length : 0, text.length - this.wanted[0].length);
    while (!this.wanted.some((each) => each.startsWith(text.slice(end)))) end++;
    this.held = text.slice(end);
    const replaced = text.slice(0, end).replace(this.pattern, (found) => this.table.get(found)!);
    return Buffer.from(replaced, "latin1");
  }

  rest(): Buffer {
    return Buffer.from(this.held, "latin1");
  }
}
