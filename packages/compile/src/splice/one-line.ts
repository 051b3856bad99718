// Writes a range of the source with no line break, for code that is repeated or has lost its place.
import type { Copy } from "./doc";
import { lacksSemicolon } from "./grammar";
import { LINE_BREAKS } from "./lines";
import type { Origin, Origins } from "./origins";

type Edit = [start: number, end: number, text: string];

export function onOneLine({ program, comments }: Origins, source: string): (range: Copy) => string {
  /** What a line break does in `origin`, said in another way. */
  function editsIn(origin: Origin, range: Copy): Edit[] {
    const { type, start, end, children } = origin;
    if (end < range.start || start > range.end) return [];
    const text = source.slice(start, end);
    if (type === "StringLiteral" || type === "TemplateElement") return [[start, end, escaped(text)]];
    const isOpen = /^TS\w+Signature(Declaration)?$/.test(type)
      ? !/[,;]$/.test(text)
      : lacksSemicolon(origin, source);
    // The head of a loop has its own semicolon, or none.
    const isAtLineEnd = /^\s*?(\/[/*]|[\n\r\u2028\u2029])/.test(source.slice(end, range.end));
    const inner = children.flatMap((child) => editsIn(child, range));
    return isOpen && isAtLineEnd && inner.at(-1)?.[0] !== end ? [...inner, [end, end, ";"]] : inner;
  }

  return (range) => {
    const edits = [...editsIn(program, range), ...comments.map(({ start, end }): Edit => [start!, end!, " "])]
      .filter(([start, end]) => range.start <= start && end <= range.end)
      .sort((a, b) => a[0] - b[0] || a[1] - b[1]);
    let [text, offset] = ["", range.start];
    for (const [start, end, replacement] of edits) {
      text += source.slice(offset, start) + replacement;
      offset = end;
    }
    return (text + source.slice(offset, range.end)).replace(LINE_BREAKS, " ");
  };
}

/** The text of a string or a template, with an escape for each line break that counts. */
function escaped(text: string): string {
  return text.replace(/\\(?:\r\n|[^])|\r\n?|[\n\u2028\u2029]/g, (match) => {
    if (match[0] === "\\") return match.search(LINE_BREAKS) < 0 ? match : "";
    return match < "\u2028" ? "\\n" : `\\u${match.charCodeAt(0).toString(16)}`;
  });
}
