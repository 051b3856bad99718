// TypeScript knows nothing of a step's precedence. So an edit marks what must stay one expression,
// and our parser decides where that takes parentheses.
import type { TypedText } from "../../typed-text";
import { isSameRange, type OffsetRange } from "../../range";
import { descendants, frameOf, innermost } from "../../tree";

export interface TextEdit {
  range: OffsetRange;
  text: string;
}

/** The marks are noncharacters, which no file holds. */
export const [OPEN, CLOSE] = ["\ufdd0", "\ufdd1"];
/** A host may put this in the text of an edit, to find that place again in the source's edit. */
export const CURSOR = "\ufdd2";
const GROUP_MARK = /[\ufdd0\ufdd1]/g;

export const grouped = (text: string): string => text.replace(/\S([^]*\S)?/, (code) => OPEN + code + CLOSE);

/**
 * Gives the edits with parentheses for their marks, or nothing if the result is not a sound program.
 * `part` holds the whole statements that the edits touch.
 */
export function settleGroups(
  edits: TextEdit[],
  source: string,
  part: OffsetRange,
  read: (text: string) => TypedText | undefined,
): TextEdit[] | undefined {
  const original = read(source.slice(part.start, part.end));
  const parenthesized = new Set<number>();
  for (;;) {
    const { settled, text, groups } = apply(edits, source, part, parenthesized);
    const file = read(text);
    const isSound = file?.root && file.lowered.faults.length <= (original?.lowered.faults.length ?? 0);
    const torn = [...groups.keys()].filter((index) => !isSound || !isNode(file, groups[index]));
    if (isSound && torn.length === 0) return awaitsIn(file) >= awaitsIn(original) ? settled : undefined;
    // One pair serves all the groups of a range.
    const bare = torn.filter((index) => !parenthesized.has(index));
    const outermost = bare.filter((index) => !(index > 0 && isSameRange(groups[index - 1], groups[index])));
    if (outermost.length === 0) return undefined;
    for (const index of outermost) parenthesized.add(index);
  }
}

function apply(edits: TextEdit[], source: string, part: OffsetRange, parenthesized: Set<number>) {
  const groups: OffsetRange[] = [];
  const open: number[] = [];
  let text = "";
  let cursor = part.start;
  const settled = edits.map(({ range, text: newText }) => {
    text += source.slice(cursor, range.start);
    cursor = range.end;
    let written = "";
    for (const character of newText) {
      const offset = text.length;
      let piece = character;
      if (character === OPEN) {
        open.push(groups.push({ start: offset, end: offset }) - 1);
        piece = parenthesized.has(open.at(-1)!) ? "(" : "";
      } else if (character === CLOSE) {
        const index = open.pop()!;
        piece = parenthesized.has(index) ? ")" : "";
        groups[index].end = offset + piece.length;
      }
      written += piece;
      if (character !== CURSOR) text += piece;
    }
    return { range, text: written };
  });
  return { settled, text: text + source.slice(cursor, part.end), groups };
}

export const hasGroups = ({ text }: TextEdit): boolean => text.search(GROUP_MARK) >= 0;

/** Whether `range` is one node. What looked like code among the tokens may be text, in JSX or a regular expression. */
function isNode(file: TypedText, range: OffsetRange): boolean {
  const { node } = innermost(file.root, range)!;
  return isSameRange(node, range) && node.type !== "JSXText";
}

/** Counts the valid `await`s. TypeScript does not see one in a body, and may move it to a function that is not async. */
function awaitsIn(file: TypedText | undefined): number {
  const paths = file?.root ? descendants(file.root) : [];
  return paths.filter((path) => path.node.type === "AwaitExpression" && (frameOf(path)?.async ?? true))
    .length;
}
