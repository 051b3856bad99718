// Comments and line breaks in text that is not copied. Each goes with the code that it stood before.
import type * as t from "@babel/types";
import { LINE_BREAK, trivia, type Doc } from "./doc";
import { countUpTo } from "./lines";
import { isStep, type Origin, type Origins } from "./origins";
import { indentationAt, startsLine } from "./text";

/** `#__PURE__` and a JSDoc cast mark the call or the parentheses that follow, so before a pipeline, its input. */
const isAnnotation = ({ value }: t.Comment): boolean =>
  /^[\s*]*[#@]__[A-Z_]+__|^\*\s*@(type|satisfies)\s*\{/.test(value);

/** Comments that speak of the whole file, which tools look for at its top. */
const HEADER =
  /^[!/]|@(jsx\w*|(no)?flow|ts-(no)?check|license|preserve|file(overview)?|module|format|\w+-environment)\b|copyright|licen[sc]e|\b((es|ox)lint-disable(?!-)|biome-ignore-all|ignore file)/i;

/** Documentation, and comments that tools apply to the line or the statement that follows. */
const FOR_NEXT_LINE = /^\*|@ts-|ignore\b|-next-line\b/;

export class Comments {
  /** By node, the comments between its children. */
  private readonly own = new Map<Origin, t.Comment[]>();
  /** By offset, the comments before the code that starts there. */
  private readonly before = new Map<number, t.Comment[]>();
  /** By node, the comments that follow it on its line, or at the end of its parent. */
  private readonly after = new Map<Origin | undefined, t.Comment[]>();
  /** By input or body, the annotations that mark it and go wherever it goes. */
  private readonly annotations = new Map<Origin, t.Comment[]>();
  /** All those annotations, which are cut from the place where they stood. */
  private readonly moved = new Set<t.Comment>();
  private readonly written = new Set<t.Comment>();
  /** The offsets of the bodies of steps that began a new line. */
  private readonly breaks = new Set<number>();
  private readonly all: t.Comment[];
  private readonly ends: number[];
  /** The index in `all` of the first comment that `distribute` has yet to meet. */
  private next = 0;

  constructor(
    { program, comments }: Origins,
    private readonly source: string,
    /** Whether comments and line breaks are left to a layout that puts each back on its line. */
    private readonly keepsLines: boolean,
  ) {
    this.all = comments;
    this.ends = comments.map(({ end }) => end!);
    this.distribute(program);
  }

  /** Notes that the text between the children of `origin` is copied. Gives the comments to cut from it. */
  copiedWith(origin: Origin): t.Comment[] | undefined {
    const comments = this.own.get(origin);
    for (const comment of comments ?? []) this.written.add(comment);
    return comments?.filter((comment) => this.moved.has(comment));
  }

  hasLeading(offset: number): boolean {
    return (
      this.breaks.has(offset) || (this.before.get(offset) ?? []).some((comment) => this.isPending(comment))
    );
  }

  /** The comments and the line break that stood before the code at `offset`, if they are not yet written. */
  leading(offset: number, suitsBreak: boolean): Doc[] {
    const comments = this.take(this.before.get(offset) ?? []);
    const last = comments.at(-1);
    const breaks = this.breaks.delete(offset);
    if (!last) return breaks ? [{ ...trivia("\n"), isOptional: !suitsBreak }] : [];
    const endsLine = LINE_BREAK.test(this.source.slice(last.end!, offset));
    return [trivia(this.textOf(comments) + (endsLine ? "\n" : " "))];
  }

  /** The comments that followed `origin`. The caller must break the line after them. */
  trailing(origin: Origin): Doc[] {
    const comments = this.take(this.after.get(origin) ?? []);
    return comments.length > 0 ? [trivia(this.textOf(comments))] : [];
  }

  annotationsOf(origin: Origin): Doc[] {
    return (this.annotations.get(origin) ?? []).map(({ value }) =>
      trivia(`/*${this.keepsLines ? value.replace(/\s*[\n\r\u2028\u2029][\s*]*/g, " ") : value}*/ `),
    );
  }

  /** The comments that no text has taken. */
  unwritten(): t.Comment[] {
    return this.all.filter((comment) => this.isPending(comment));
  }

  /** The comments in a range that found no code to go with. */
  leftIn(start: number, end: number): Doc[] {
    const comments = this.take(this.all.slice(countUpTo(this.ends, start), countUpTo(this.ends, end)));
    if (comments.length === 0) return [];
    const isOpen = comments.at(-1)!.type === "CommentLine";
    return [trivia(this.textOf(comments) + (isOpen ? "\n" : ""))];
  }

  /**
   * Where new statements can go before the one at `offset`: above its own comments, below a file's header.
   * @param holdItsStart Whether the new statements do the first part of its work, and so go below a comment on that work.
   */
  placeBefore(offset: number, holdItsStart: boolean): number {
    let place = offset;
    for (const { start, end, value } of (this.before.get(offset) ?? []).toReversed()) {
      const isApart = /\n\s*\n/.test(this.source.slice(end!, place)) || !startsLine(this.source, start!);
      const isHeader = HEADER.test(value) || this.source.startsWith("#!", start!);
      if (isApart || (isHeader && indentationAt(this.source, start!) === "")) break;
      if (this.keepsLines && (place < offset || !value.startsWith("*"))) break;
      if (holdItsStart && !FOR_NEXT_LINE.test(value)) break;
      place = start!;
    }
    return place;
  }

  private isPending(comment: t.Comment): boolean {
    return !this.written.has(comment) && !this.moved.has(comment);
  }

  private take(comments: t.Comment[]): t.Comment[] {
    const taken = this.keepsLines ? [] : comments.filter((comment) => this.isPending(comment));
    for (const comment of taken) this.written.add(comment);
    return taken;
  }

  private textOf(comments: t.Comment[]): string {
    const { source } = this;
    const texts = comments.map(({ start, end }, index) => {
      const opensLine = startsLine(source, start!) || comments[index - 1]?.type === "CommentLine";
      return (opensLine ? "\n" : " ") + source.slice(start!, end!);
    });
    return texts.join("");
  }

  /** Files each comment inside `origin` under the nodes around it. */
  private distribute(origin: Origin): void {
    const body = isStep(origin) ? (origin.fields.right as Origin) : undefined;
    const gap = body && this.source.slice((origin.fields.left as Origin).end, body.start);
    if (gap && LINE_BREAK.test(gap) && !this.keepsLines) this.breaks.add(body.start);

    const hasComments = this.hasCommentBefore(origin.end);
    const children = hasComments ? origin.children.toSorted((a, b) => a.start - b.start) : origin.children;
    let previous: Origin | undefined;
    for (const child of children) {
      while (this.hasCommentBefore(child.start)) {
        const comment = this.all[this.next++];
        append(this.own, origin, comment);
        append(this.before, (body ?? child).start, comment);
        if (comment.type === "CommentLine" && !startsLine(this.source, comment.start!)) {
          append(this.after, previous, comment);
        }
        const owner = isAnnotation(comment) && (this.annotatedInput(comment, child) ?? (body && child));
        if (!owner) continue;
        append(this.annotations, owner, comment);
        this.moved.add(comment);
      }
      this.distribute((previous = child));
    }
    while (this.hasCommentBefore(origin.end)) {
      append(this.own, origin, this.all[this.next]);
      append(this.after, previous, this.all[this.next++]);
    }
  }

  private hasCommentBefore(offset: number): boolean {
    return this.next < this.all.length && this.all[this.next].start! < offset;
  }

  /** The input of the pipeline that `next` opens with, if any. */
  private annotatedInput(comment: t.Comment, next: Origin): Origin | undefined {
    if (!comment.value.includes("__") && this.source[next.start] !== "(") return undefined;
    if (isStep(next)) return next.fields.left as Origin;
    const first = next.children.find(({ start }) => start === next.start);
    return first && this.annotatedInput(comment, first);
  }
}

function append<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}
