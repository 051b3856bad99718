// Replaces texts in a stream of bytes, wherever its chunks are cut. All other bytes pass as they are.
import { Transform } from "node:stream";

export type Replacements = Map<string, string>;

export const escapeRegExp = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");

/** One character for each byte, so that output need not be UTF-8. */
const asBytes = (text: string): string => Buffer.from(text).toString("latin1");

export function replacing(replacements: Replacements): Transform {
  const table = new Map([...replacements].map(([from, to]) => [asBytes(from), asBytes(to)]));
  const wanted = [...table.keys()].sort((a, b) => b.length - a.length);
  const pattern = new RegExp(wanted.map(escapeRegExp).join("|"), "g");
  const replace = (text: string): Buffer =>
    Buffer.from(
      text.replace(pattern, (found) => table.get(found)!),
      "latin1",
    );

  /** The offset from which the text may be the start of a match. Only that much waits for the next chunk. */
  function undecidedFrom(text: string): number {
    const last = [...text.matchAll(pattern)].at(-1);
    let offset = Math.max(last ? last.index + last[0].length : 0, text.length - wanted[0].length);
    while (!wanted.some((each) => each.startsWith(text.slice(offset)))) offset++;
    return offset;
  }

  let held = "";
  return new Transform({
    transform(chunk: Buffer, _, done) {
      const text = held + chunk.toString("latin1");
      const offset = undecidedFrom(text);
      held = text.slice(offset);
      done(null, replace(text.slice(0, offset)));
    },
    flush: (done) => done(null, replace(held)),
  });
}
