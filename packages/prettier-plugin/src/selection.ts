// To format a range, Prettier parses the file, cuts out some statements, and parses those alone.
// A topic or a block's operation means nothing there, so we look for them in the whole file.
import type { Range } from "@pipe-adverbs/stand-in";
import type { Options } from "./earlier-parser";

interface Selection {
  file: string;
  /** The first selected character that is not a space. The statements start here or earlier. */
  anchor: number;
}

/** The selection is kept under this key of the options, which Prettier copies from one parse to the next. */
const SELECTION = "pipeAdverbsSelection";

export function rememberFile(file: string, options: Options): void {
  const { rangeStart, rangeEnd } = options;
  if (rangeStart === 0 && rangeEnd >= file.length) return;
  const anchor = rangeStart + Math.max(0, file.slice(rangeStart, rangeEnd).search(/\S/));
  options[SELECTION] = { file, anchor } satisfies Selection;
}

/** The file that `text` was cut from, which is `text` itself unless a range is being formatted. */
export function placeInFile(text: string, options: Options): { file: string; range?: Range } {
  const { file = "", anchor = 0 } = (options[SELECTION] ?? {}) as Partial<Selection>;
  const start = file.lastIndexOf(text, anchor);
  const end = start + text.length;
  return start >= 0 && anchor <= end ? { file, range: [start, end] } : { file: text };
}
