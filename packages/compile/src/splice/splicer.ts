// Writes a tree that has been edited. A node that still has the shape of its origin is copied from the
// source, with edits where its children differ. Any other node is printed.
import * as t from "@babel/types";
import { Comments } from "./comments";
import { copy, join, opening, trivia, type Doc } from "./doc";
import { CONTINUATION, FORBIDDEN_OPENINGS, lacksSemicolon, needsParentheses } from "./grammar";
import { hasShapeOf, isOrigin, statementsKey, type Fields, type Origin, type Origins } from "./origins";
import { PRINTERS, type Parts } from "./printers";
import { characterAfter, startsLine } from "./text";

interface Edit {
  start: number;
  end: number;
  doc: Doc;
}

/** A line break between two steps reads well before a child of these. */
const SUIT_BREAKS = new Set(["ArrowFunctionExpression", "ConditionalExpression", "SequenceExpression"]);

const VALUE_KEYS: Partial<Record<t.Node["type"], string>> = {
  ReturnStatement: "argument",
  ExpressionStatement: "expression",
  ExportNamedDeclaration: "declaration",
  VariableDeclaration: "declarations",
  VariableDeclarator: "init",
  SequenceExpression: "expressions",
  AssignmentExpression: "right",
};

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

  /** A block that has lost statements is printed, so that their comments can follow them. */
  private isCopyable(node: t.Node, origin: Origin): boolean {
    if (!hasShapeOf(node, origin)) return false;
    if (!t.isBlockStatement(node)) return true;
    const kept = new Set(node.body.map((statement) => this.origins.of(statement)));
    return (origin.fields.body as Origin[]).every((slot) => kept.has(slot));
  }

  /** The text of `node`, fit to stand under `key` of `parent`. */
  private child(node: t.Node, parent: t.Node, key: string): Doc {
    const origin = this.origins.of(node);
    const isCopied = origin !== undefined && this.isCopyable(node, origin);
    // A node with only the `loc` of an origin is built around it, and leaves it the comments.
    const standsForOrigin = isCopied || (origin !== undefined && node.start === origin.start);
    const suitsBreak = SUIT_BREAKS.has(parent.type) || t.isStatement(node);
    const owner = standsForOrigin ? origin : this.originOfValue(node);
    const leading = owner ? this.comments.leading(owner.start, suitsBreak) : [];
    if (standsForOrigin) leading.push(...this.comments.annotationsOf(origin));
    const text: Doc = isCopied
      ? { kind: "moved", start: origin.start, doc: this.copied(node, origin) }
      : this.printed(node);
    const doc = [leading, addedComments(node), needsParentheses(node, parent, key) ? ["(", text, ")"] : text];

    const isHead = key === "init" || key === "left";
    const isOpen = isCopied ? lacksSemicolon(origin, this.source) : t.isVariableDeclaration(node);
    return isOpen && !isHead ? [doc, ";"] : doc;
  }

  /** What stood before a value reads better before the new statement or assignment that takes it. */
  private originOfValue(node: t.Node): Origin | undefined {
    const value = valueOf(node);
    if (!value) return undefined;
    const origin = this.origins.of(value);
    return origin && this.comments.hasLeading(origin.start) ? origin : this.originOfValue(value);
  }

  /** What followed a statement on its line, or the value that a new statement takes. A line break must follow. */
  private commentAfter(node: t.Node): Doc[] {
    const origin = this.origins.of(node);
    if (origin) return this.comments.trailing(origin);
    const value = valueOf(node);
    return value ? this.commentAfter(value) : [];
  }

  private printed(node: t.Node): Doc {
    const print = PRINTERS[node.type] as ((node: t.Node, parts: Parts<Fields>) => Doc) | undefined;
    if (!print) throw new Error(`pipe-adverbs cannot print a changed ${node.type}. Please report this.`);
    const part = (child: unknown, key: string): Doc => {
      if (!child) return "";
      const doc = this.withSafeOpening(this.child(child as t.Node, node, key), node, key);
      return t.isBlockStatement(node) ? [doc, this.commentAfter(child as t.Node)] : doc;
    };
    const doc = print(node, {
      one: (key) => part(fieldsOf(node)[key], key),
      all: (key) => ((fieldsOf(node)[key] ?? []) as unknown[]).map((child) => part(child, key)),
    });
    return { kind: "printed", loc: node.extra?.isScaffolding ? null : (node.loc ?? undefined), doc };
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
    if (this.isCopyable(node, slot) && this.origins.of(node)?.start === slot.start) {
      if (node.leadingComments) edits.push(insertion(slot.start, addedComments(node)));
      this.findEdits(node, slot, edits);
      return;
    }
    const doc = this.child(node, parent, key);
    const left = this.comments.leftIn(slot.start, slot.end);
    const isEnclosed = left.length > 0 && t.isExpression(node);
    const gap =
      t.isBlockStatement(node) &&
      /=>(\s*\n\s*)$/.exec(this.source.slice(Math.max(0, slot.start - 200), slot.start));
    // An arrow's new braces open on the arrow's line.
    if (gap) edits.push({ start: slot.start - gap[1].length, end: slot.start, doc: " " });
    edits.push({ start: slot.start, end: slot.end, doc: isEnclosed ? ["(", doc, left, ")"] : [doc, left] });
  }

  /** An edit deep inside may change the first or the last token of `node`. */
  private guardEnds(node: t.Node, origin: Origin, edits: Edit[], first: number): void {
    const key = FORBIDDEN_OPENINGS[node.type]?.[0];
    const edit = key && replacementAt((origin.fields[key] as Origin | null)?.start, edits.slice(first));
    if (edit) edit.doc = this.withSafeOpening(edit.doc, node, key);

    const last = edits.at(-1)!;
    if (last.end !== origin.end || last.doc === ";" || !lacksSemicolon(origin, this.source)) return;
    if (CONTINUATION.test(characterAfter(this.source, origin.end))) edits.push(insertion(origin.end, ";"));
  }

  private findEditsOfStatements(parent: t.Node, origin: Origin, key: string, edits: Edit[]): void {
    const { source } = this;
    const slots = origin.fields[key] as Origin[];
    const indexes = new Map(slots.map((slot, index) => [slot, index]));
    let next = 0;
    let added: t.Node[] = [];

    /** The semicolon that ends the statement before the slot at `index`, if it has none. */
    const semicolonBefore = (index: number): string => {
      const previous = slots[index - 1] ?? (origin.fields.directives as Origin[] | undefined)?.at(-1);
      return previous && lacksSemicolon(previous, source) ? ";" : "";
    };
    const separated = (doc: Doc, index: number): Doc =>
      CONTINUATION.test(opening(doc, source)) ? [semicolonBefore(index), doc] : doc;

    /** Writes the statements that were added before the slot at `index`, and removes those that are gone. */
    const catchUp = (index: number): void => {
      if (added.length > 0) {
        const { start, end } = slots[next] ?? slots[next - 1];
        const hasLines = startsLine(source, start);
        const separator: Doc = hasLines ? { kind: "break" } : " ";
        const statements = join(
          added.map((statement) => [
            this.child(statement, parent, key),
            hasLines ? this.commentAfter(statement) : "",
          ]),
          separator,
        );
        const areItsStart = added[0].extra?.opensStatement === true;
        const [offset, doc]: [number, Doc] =
          next === slots.length
            ? [end, [semicolonBefore(next), separator, statements]]
            : [this.comments.placeBefore(start, areItsStart), separated([statements, separator], next)];
        edits.push(insertion(offset, { kind: "printed", loc: undefined, doc }));
        added = [];
      }
      for (const { type, start, end } of slots.slice(next, index)) {
        const takesLine = type === "ImportDeclaration" && startsLine(source, start);
        const lineEnd = takesLine ? /^\r?\n/.exec(source.slice(end, end + 2))?.[0] : undefined;
        edits.push({
          start,
          end: end + (lineEnd?.length ?? 0),
          doc: [semicolonBefore(next), this.comments.leftIn(start, end)],
        });
      }
    };

    for (const statement of fieldsOf(parent)[key] as t.Node[]) {
      const index = indexes.get(this.origins.of(statement)!) ?? -1;
      if (index < next) {
        added.push(statement);
        continue;
      }
      const followsAdded = added.length > 0;
      const isRest = added.at(-1)?.extra?.opensStatement === true;
      catchUp(index);
      // The comments before a pipeline's last step go above the statement that is left with that step.
      const owner = isRest ? this.originOfValue(statement) : undefined;
      if (owner) {
        const offset = this.comments.placeBefore(slots[index].start, true);
        edits.push(insertion(offset, this.comments.leading(owner.start, false)));
      }
      const first = edits.length;
      this.findEditsOfChild(statement, slots[index], parent, key, edits);
      const edit = replacementAt(slots[index].start, edits.slice(first));
      if (edit && !followsAdded) edit.doc = separated(edit.doc, index);
      next = index + 1;
    }
    catchUp(slots.length);
  }
}

function valueOf(node: t.Node): t.Node | undefined {
  const key = VALUE_KEYS[node.type];
  return key ? ([fieldsOf(node)[key]].flat()[0] as t.Node | undefined) : undefined;
}

function replacementAt(offset: number | undefined, edits: Edit[]): Edit | undefined {
  return edits.find(({ start, end }) => start === offset && end > start);
}

/** The parser attaches no comments, so any on a node are the transform's own. */
function addedComments({ leadingComments }: t.Node): Doc[] {
  return (leadingComments ?? []).map(({ value }) => trivia(`/*${value}*/ `));
}
