// Writes a tree that has been edited. A node that still has the shape of its origin is copied from the
// source, with edits where its children differ. Any other node is printed.
import * as t from "@babel/types";
import { Comments } from "./comments";
import { copy, join, opening, trivia, type Doc } from "./doc";
import { CONTINUATION, FORBIDDEN_OPENINGS, lacksSemicolon, needsParentheses } from "./grammar";
import { hasShapeOf, isOrigin, statementsKey, type Fields, type Origin, type Origins } from "./origins";
import { PRINTERS, type Parts } from "./printers";
import { characterAfter, lineBreakBefore, startsLine } from "./text";

interface Edit {
  start: number;
  end: number;
  doc: Doc;
}

const fieldsOf = (node: t.Node): Fields => node as unknown as Fields;

const insertion = (offset: number, doc: Doc): Edit => ({ start: offset, end: offset, doc });

export class Splicer {
  private readonly comments: Comments;

  constructor(
    private readonly origins: Origins,
    private readonly source: string,
  ) {
    this.comments = new Comments(origins, source);
  }

  program(node: t.Program): Doc {
    return this.copied(node, this.origins.program);
  }

  /** The text of `node`, fit to stand under `key` of `parent`. */
  private child(node: t.Node, parent: t.Node, key: string): Doc {
    const origin = this.origins.of(node);
    const isCopied = origin !== undefined && hasShapeOf(node, origin);
    // A node with only the `loc` of an origin is built around it, and leaves it the comments.
    const standsForOrigin = isCopied || (origin !== undefined && node.start === origin.start);
    const leading = standsForOrigin ? this.leading(origin) : this.leadingOfValue(node);
    const text = isCopied ? this.copied(node, origin) : this.printed(node);
    const doc = [leading, addedComments(node), needsParentheses(node, parent, key) ? ["(", text, ")"] : text];

    const isHead = key === "init" || key === "left";
    const isOpen = isCopied ? lacksSemicolon(origin, this.source) : t.isVariableDeclaration(node);
    return isOpen && !isHead ? [doc, ";"] : doc;
  }

  private leading(origin: Origin): Doc[] {
    return [...this.comments.leading(origin.start), ...this.comments.annotationsOf(origin)];
  }

  /** What stood before a value reads better before the new `return` or assignment that takes it. */
  private leadingOfValue(node: t.Node): Doc[] {
    const value = t.isReturnStatement(node) ? node.argument : t.isAssignmentExpression(node) && node.right;
    const origin = value && this.origins.of(value);
    return origin ? this.comments.leading(origin.start) : [];
  }

  private printed(node: t.Node): Doc {
    const print = PRINTERS[node.type] as ((node: t.Node, parts: Parts<Fields>) => Doc) | undefined;
    if (!print) throw new Error(`pipe-adverbs cannot print a changed ${node.type}. Please report this.`);
    const part = (child: unknown, key: string): Doc =>
      child ? this.withSafeOpening(this.child(child as t.Node, node, key), node, key) : "";
    const doc = print(node, {
      one: (key) => part(fieldsOf(node)[key], key),
      all: (key) => ((fieldsOf(node)[key] ?? []) as unknown[]).map((child) => part(child, key)),
    });
    if (node.extra?.isScaffolding) return { kind: "located", loc: undefined, doc };
    return node.loc ? { kind: "located", loc: node.loc, doc } : doc;
  }

  private withSafeOpening(doc: Doc, parent: t.Node, key: string): Doc {
    const [guardedKey, forbidden] = FORBIDDEN_OPENINGS[parent.type] ?? [];
    if (key !== guardedKey || !t.isExpression(fieldsOf(parent)[key] as t.Node)) return doc;
    return forbidden!.test(opening(doc, this.source)) ? ["(", doc, ")"] : doc;
  }

  private copied(node: t.Node, origin: Origin): Doc {
    const edits: Edit[] = [];
    this.findEdits(node, origin, edits);
    edits.sort((a, b) => a.start - b.start || a.end - b.end);
    const docs: Doc[] = [];
    let offset = origin.start;
    for (const { start, end, doc } of edits) {
      docs.push(copy(offset, start), doc);
      offset = end;
    }
    docs.push(copy(offset, origin.end));
    return docs;
  }

  /** `node` has the shape of `origin`. */
  private findEdits(node: t.Node, origin: Origin, edits: Edit[]): void {
    for (const { start, end } of this.comments.copiedWith(origin) ?? []) {
      edits.push({ start: start!, end: end! + Number(this.source[end!] === " "), doc: "" });
    }
    const first = edits.length;
    for (const key in origin.fields) {
      const [before, now] = [origin.fields[key], fieldsOf(node)[key]];
      if (isOrigin(before)) this.findEditsOfChild(now as t.Node, before, node, key, edits);
      else if (key === statementsKey(node.type)) this.findEditsOfStatements(node, origin, key, edits);
      else if (Array.isArray(before)) {
        for (const [index, slot] of before.entries()) {
          if (isOrigin(slot)) this.findEditsOfChild((now as t.Node[])[index], slot, node, key, edits);
        }
      }
    }
    if (edits.length > first) this.guardEnds(node, origin, edits, first);
  }

  private findEditsOfChild(node: t.Node, slot: Origin, parent: t.Node, key: string, edits: Edit[]): void {
    if (hasShapeOf(node, slot) && this.origins.of(node)?.start === slot.start) {
      if (node.leadingComments) edits.push(insertion(slot.start, addedComments(node)));
      this.findEdits(node, slot, edits);
      return;
    }
    const doc = this.child(node, parent, key);
    const left = this.comments.leftIn(slot.start, slot.end);
    const isEnclosed = left.length > 0 && t.isExpression(node);
    edits.push({ start: slot.start, end: slot.end, doc: isEnclosed ? ["(", doc, left, ")"] : [doc, left] });
  }

  /** An edit deep inside may change the first or the last token of `node`. */
  private guardEnds(node: t.Node, origin: Origin, edits: Edit[], first: number): void {
    const key = FORBIDDEN_OPENINGS[node.type]?.[0];
    const offset = key && (origin.fields[key] as Origin | null)?.start;
    const edit = key && edits.slice(first).find(({ start, end }) => start === offset && end > start);
    if (edit) edit.doc = this.withSafeOpening(edit.doc, node, key);

    const last = edits.at(-1)!;
    if (last.end !== origin.end || last.doc === ";" || !lacksSemicolon(origin, this.source)) return;
    if (CONTINUATION.test(characterAfter(this.source, origin.end))) edits.push(insertion(origin.end, ";"));
  }

  private findEditsOfStatements(parent: t.Node, origin: Origin, key: string, edits: Edit[]): void {
    const slots = origin.fields[key] as Origin[];
    let next = 0;
    let added: t.Node[] = [];

    /** Keeps what now stands in the slot at `index` from going on with the statement before. */
    const separate = (index: number, edit: Edit | undefined): void => {
      const previous = slots[index - 1] ?? (origin.fields.directives as Origin[] | undefined)?.at(-1);
      if (!edit || !previous || !lacksSemicolon(previous, this.source)) return;
      if (CONTINUATION.test(opening(edit.doc, this.source))) edit.doc = [";", edit.doc];
    };

    const placeAddedBefore = (index: number): void => {
      if (added.length === 0 && index === next) return;
      const docs = added.map((statement) => this.child(statement, parent, key));
      edits.push(this.statementsEdit(docs, slots, next, index));
      separate(next, edits.at(-1));
      added = [];
    };

    let indexes: Map<Origin | undefined, number> | undefined;
    for (const statement of fieldsOf(parent)[key] as t.Node[]) {
      const own = this.origins.of(statement);
      const index =
        own && own === slots[next]
          ? next
          : ((indexes ??= new Map(slots.map((slot, at) => [slot, at]))).get(own) ?? -1);
      if (index < next) {
        added.push(statement);
        continue;
      }
      const followsAdded = added.length > 0;
      placeAddedBefore(index);
      const first = edits.length;
      this.findEditsOfChild(statement, slots[index], parent, key, edits);
      const atStart = edits
        .slice(first)
        .find(({ start, end }) => start === slots[index].start && end > start);
      if (!followsAdded) separate(index, atStart);
      next = index + 1;
    }
    placeAddedBefore(slots.length);
  }

  /** Puts `statements` in place of the slots from `from` up to `to`, which may be none. */
  private statementsEdit(statements: Doc[], slots: Origin[], from: number, to: number): Edit {
    const { source } = this;
    const { start, end } = slots[Math.min(from, slots.length - 1)];
    const separator = startsLine(source, start) ? lineBreakBefore(source, start) : " ";
    const doc = join(statements, separator);
    if (from < to) {
      const last = slots[to - 1].end;
      return { start, end: last, doc: [doc.length > 0 ? doc : ";", this.comments.leftIn(start, last)] };
    }
    if (from < slots.length) return insertion(this.comments.placeBefore(start), [doc, separator]);
    return insertion(end, [lacksSemicolon(slots[from - 1], source) ? ";" : "", separator, doc]);
  }
}

/** The parser attaches no comments, so any on a node are the transform's own. */
function addedComments({ leadingComments }: t.Node): Doc[] {
  return (leadingComments ?? []).map(({ value }) => trivia(`/*${value}*/ `));
}
