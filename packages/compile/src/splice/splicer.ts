// Writes a tree that has been edited. A node that still has the shape of its origin is copied from the
// source, with edits where its children differ. Any other node is printed.
import * as t from "@babel/types";
import { findNode, marksOf } from "@pipe-adverbs/parser/meaning";
import { Comments } from "./comments";
import { copy, join, opening, trivia, type Doc } from "./doc";
import {
  CONTINUATION,
  bindsTooLoosely,
  forbidsLineBreakBefore,
  isHeadOfChain,
  isMisread,
  lacksSemicolon,
  mayEndTypeArguments,
  type Site,
} from "./grammar";
import {
  fieldsOf,
  hasShapeOf,
  isOrigin,
  statementsKey,
  type Fields,
  type Origin,
  type Origins,
} from "./origins";
import { PRINTERS, type Parts } from "./printers";
import { characterAfter, startsLine } from "./text";

interface SourceEdit {
  start: number;
  end: number;
  doc: Doc;
}

/** A line break between two steps reads well before a child of these. */
const SUIT_BREAKS = new Set(["ArrowFunctionExpression", "ConditionalExpression", "SequenceExpression"]);

/** By type, the child that holds the value which a statement or an assignment takes. */
const VALUE_KEYS: Partial<Record<t.Node["type"], string>> = {
  ReturnStatement: "argument",
  ExpressionStatement: "expression",
  ExportNamedDeclaration: "declaration",
  VariableDeclaration: "declarations",
  VariableDeclarator: "init",
  SequenceExpression: "expressions",
  AssignmentExpression: "right",
};

/** Gives the site of a child of some node. */
type SiteOf = (child: t.Node, key: string) => Site;

function sitesIn(parent: t.Node, outer: Site | undefined, isMoved: boolean): SiteOf {
  return (node, key) => ({ node, parent, key, outer, isMoved });
}

const bracketsFor = (node: t.Node): [string, string] => (t.isStatement(node) ? ["{ ", " }"] : ["(", ")"]);

const insertion = (offset: number, doc: Doc): SourceEdit => ({ start: offset, end: offset, doc });

export class Splicer {
  readonly comments: Comments;

  constructor(
    private readonly origins: Origins,
    private readonly source: string,
    /** Whether the text goes on to `lineForLine`, which writes the comments and the line breaks. */
    private readonly keepsLines: boolean,
  ) {
    this.comments = new Comments(origins, source, keepsLines);
  }

  program(node: t.Program): Doc {
    return this.copied(node, this.origins.program, sitesIn(node, undefined, false));
  }

  /** A block that has lost statements is printed, so that their comments can follow them. */
  private isCopyable(node: t.Node, origin: Origin): boolean {
    if (!hasShapeOf(node, origin) || isBuiltAroundOrigin(node)) return false;
    if (!t.isBlockStatement(node)) return true;
    const kept = new Set(node.body.map((statement) => this.origins.of(statement)));
    return (origin.fields.body as Origin[]).every((slot) => kept.has(slot));
  }

  /** The text of a node that is new at its site, fit to stand there. */
  private placed(site: Site): Doc {
    const { node, parent, key } = site;
    const origin = this.origins.of(node);
    const isCopied = origin !== undefined && this.isCopyable(node, origin);
    // A node with only the `loc` of an origin is built around it, and leaves it the comments.
    const standsForOrigin = isCopied || (origin !== undefined && node.start === origin.start);
    const suitsBreak = SUIT_BREAKS.has(parent.type) || t.isStatement(node);
    const owner = standsForOrigin ? origin : this.originOfValue(node);
    const leading = owner ? this.comments.leading(owner.start, suitsBreak) : [];
    const annotations = standsForOrigin ? this.comments.annotationsOf(origin) : [];

    // At the head of a chain, `/*#__PURE__*/` would mark the chain's last call.
    const isEnclosed =
      bindsTooLoosely(site) || isMisread(site) || (annotations.length > 0 && isHeadOfChain(parent, key));
    const mayOpenLine = this.keepsLines
      ? parent.loc?.start.line !== parent.loc?.end.line
      : opening([leading, annotations], this.source) === "\n";
    const breaksLine = mayOpenLine && forbidsLineBreakBefore(site);
    const siteOf = sitesIn(node, isEnclosed || breaksLine ? undefined : site, true);
    const isHead = key === "init" || key === "left";
    const isOpen = isCopied ? lacksSemicolon(origin, this.source) : t.isVariableDeclaration(node);
    const text: Doc = [
      annotations,
      isCopied
        ? { kind: "moved", start: origin.start, doc: this.copied(node, origin, siteOf) }
        : this.printed(node, siteOf),
      isOpen && !isHead ? ";" : "",
    ];
    const [open, close] = bracketsFor(node);
    if (breaksLine) return [open, leading, addedComments(node), text, close];
    return [leading, addedComments(node), isEnclosed ? [open, text, close] : text];
  }

  /** The value in `node` that has comments before it. They read better before the statement that takes it. */
  private originOfValue(node: t.Node): Origin | undefined {
    const value = valueOf(node);
    if (!value) return undefined;
    const origin = this.origins.of(value);
    return origin && this.comments.hasLeading(origin.start) ? origin : this.originOfValue(value);
  }

  /** The comments that followed a statement, or its value, on the line. The caller must break the line after them. */
  private commentAfter(node: t.Node): Doc[] {
    const origin = this.origins.of(node);
    if (origin) return this.comments.trailing(origin);
    const value = valueOf(node);
    return value ? this.commentAfter(value) : [];
  }

  private printed(node: t.Node, siteOf: SiteOf): Doc {
    const print = PRINTERS[node.type] as ((node: t.Node, parts: Parts<Fields>) => Doc) | undefined;
    if (!print) throw new Error(`pipe-adverbs cannot print a changed ${node.type}. Please report this.`);
    const part = (child: unknown, key: string): Doc => {
      if (!child) return "";
      const doc = this.placed(siteOf(child as t.Node, key));
      return t.isBlockStatement(node) ? [doc, this.commentAfter(child as t.Node)] : doc;
    };
    const doc = print(node, {
      one: (key) => part(fieldsOf(node)[key], key),
      all: (key) => ((fieldsOf(node)[key] ?? []) as unknown[]).map((child) => part(child, key)),
    });
    return { kind: "printed", loc: marksOf(node).isScaffolding ? null : (node.loc ?? undefined), doc };
  }

  private copied(node: t.Node, origin: Origin, siteOf: SiteOf): Doc {
    const edits: SourceEdit[] = [];
    this.findEdits(node, origin, siteOf, edits);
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

  /** Adds the edits that turn the text of `origin` into that of `node`, which has the same shape. */
  private findEdits(node: t.Node, origin: Origin, siteOf: SiteOf, edits: SourceEdit[]): void {
    for (const { start, end } of this.comments.copiedWith(origin) ?? []) {
      edits.push({ start: start!, end: end! + Number(this.source[end!] === " "), doc: "" });
    }
    const first = edits.length;
    for (const key in origin.fields) {
      const [before, now] = [origin.fields[key], fieldsOf(node)[key]];
      if (isOrigin(before)) this.findEditsOfChild(siteOf(now as t.Node, key), before, edits);
      else if (key === statementsKey(node.type)) {
        const sites = (now as t.Node[]).map((statement) => siteOf(statement, key));
        this.findEditsOfStatements(sites, origin, edits);
      } else if (Array.isArray(before)) {
        for (const [index, slot] of before.entries()) {
          if (isOrigin(slot)) this.findEditsOfChild(siteOf((now as t.Node[])[index], key), slot, edits);
        }
      }
    }
    if (edits.length > first) this.guardEnd(origin, edits);
  }

  /** Adds the edits that put the node at `site` where the source has `slot`. */
  private findEditsOfChild(site: Site, slot: Origin, edits: SourceEdit[]): void {
    const { node, isMoved } = site;
    if (this.isCopyable(node, slot) && this.origins.of(node)?.start === slot.start) {
      if (node.leadingComments) edits.push(insertion(slot.start, addedComments(node)));
      const first = edits.length;
      this.findEdits(node, slot, sitesIn(node, site, isMoved), edits);
      if ((isMoved || edits.length > first) && isMisread(site)) {
        const [open, close] = bracketsFor(node);
        edits.splice(first, 0, insertion(slot.start, open));
        edits.push(insertion(slot.end, close));
      }
      return;
    }
    // No type starts with `void 0`.
    const doc = mayEndTypeArguments(site, slot.start)
      ? ["(void 0, ", this.placed(site), ")"]
      : this.placed(site);
    const left = this.comments.leftIn(slot.start, slot.end);
    // A comment may end in a line break, which only the end of a statement surely allows.
    const isEnclosed = left.length > 0 && t.isExpression(node) && !t.isExpressionStatement(site.parent);
    const gap =
      t.isBlockStatement(node) &&
      /=>(\s*\n\s*)$/.exec(this.source.slice(Math.max(0, slot.start - 200), slot.start));
    // An arrow's new braces open on the arrow's line.
    if (gap) edits.push({ start: slot.start - gap[1].length, end: slot.start, doc: " " });
    edits.push({ start: slot.start, end: slot.end, doc: isEnclosed ? ["(", doc, left, ")"] : [doc, left] });
  }

  /** With a new last token, a statement that has no semicolon may run on into the next line. */
  private guardEnd(origin: Origin, edits: SourceEdit[]): void {
    const last = edits.at(-1)!;
    const isEndNew = last.end === origin.end;
    if ((isEndNew && last.doc === ";") || !lacksSemicolon(origin, this.source)) return;
    const next = characterAfter(this.source, origin.end);
    // TypeScript takes `(a, b)` before a `{` for an arrow function that lacks its arrow, whoever wrote the parentheses.
    if ((isEndNew && CONTINUATION.test(next)) || next.endsWith("{")) edits.push(insertion(origin.end, ";"));
  }

  private findEditsOfStatements(sites: Site[], origin: Origin, edits: SourceEdit[]): void {
    const { source } = this;
    const slots = origin.fields[statementsKey(origin.type)!] as Origin[];
    const indexes = new Map(slots.map((slot, index) => [slot, index]));
    let next = 0;
    let added: Site[] = [];

    const slotBefore = (index: number): Origin | undefined =>
      slots[index - 1] ?? (origin.fields.directives as Origin[] | undefined)?.at(-1);
    /** The semicolon that ends the statement before the slot at `index`, if it has none. */
    const semicolonBefore = (index: number): string => {
      const previous = slotBefore(index);
      return previous && lacksSemicolon(previous, source) ? ";" : "";
    };
    const continuesLine = (doc: Doc): boolean => CONTINUATION.test(opening(doc, source));

    /** New imports, and the rest of a statement's work, end the line before. Then no code moves to another column. */
    const appendToLine = (previous: Origin | undefined): void => {
      if (!previous) return;
      const belongsLater = ({ node }: Site): unknown =>
        marksOf(node).opensStatement ?? findPlaced(node, previous.end);
      const later = added.findIndex(belongsLater);
      const docs = added.splice(0, later < 0 ? added.length : later).map((site) => this.placed(site));
      if (docs.length > 0) edits.push(insertion(previous.end, join([semicolonBefore(next), ...docs], " ")));
    };

    /** Writes the statements that were added before the slot at `index`, and removes those that are gone. */
    const catchUp = (index: number): void => {
      if (this.keepsLines) appendToLine(slotBefore(next));
      if (added.length > 0) {
        const { start, end } = slots[next] ?? slots[next - 1];
        const hasLines = this.keepsLines || startsLine(source, start);
        const separator: Doc = hasLines ? { kind: "break" } : " ";
        const statements = join(
          added.map((site) => [this.placed(site), hasLines ? this.commentAfter(site.node) : ""]),
          separator,
        );
        const holdItsStart = marksOf(added[0].node).opensStatement === true;
        const hasOwnLine = this.keepsLines && added.some(({ node }) => findPlaced(node, 0));
        const [offset, doc]: [number, Doc] =
          next === slots.length
            ? [end, [semicolonBefore(next), separator, statements]]
            : [
                hasOwnLine ? start : this.comments.placeBefore(start, holdItsStart),
                [continuesLine(statements) ? semicolonBefore(next) : "", statements, separator],
              ];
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

    for (const site of sites) {
      const index = indexes.get(this.origins.of(site.node)!) ?? -1;
      if (index < next) {
        added.push(site);
        continue;
      }
      const followsAdded = added.length > 0;
      const isRest = !this.keepsLines && marksOf(added.at(-1)?.node).opensStatement === true;
      catchUp(index);
      // The comments before a pipeline's last step go above the statement that is left with that step.
      const owner = isRest ? this.originOfValue(site.node) : undefined;
      if (owner) {
        const offset = this.comments.placeBefore(slots[index].start, true);
        edits.push(insertion(offset, this.comments.leading(owner.start, false)));
      }
      const first = edits.length;
      const { start } = slots[index];
      this.findEditsOfChild(site, slots[index], edits);
      const newOpening = edits.slice(first).flatMap((edit) => (edit.start === start ? [edit.doc] : []));
      if (!followsAdded && continuesLine(newOpening))
        edits.splice(first, 0, insertion(start, semicolonBefore(index)));
      next = index + 1;
    }
    catchUp(slots.length);
  }
}

/** `check(f(x))` may have the shape and the position of `f(x)`, but has none of its text. */
function isBuiltAroundOrigin(node: t.Node): boolean {
  return t.isCallExpression(node) && node.arguments[0]?.loc === node.loc;
}

/** A node in `root` that has its own place in the source, at `offset` or later. */
function findPlaced(root: t.Node, offset: number): t.Node | undefined {
  const isPlaced = (node: t.Node): boolean =>
    !marksOf(node).isScaffolding && Number(node.loc?.start.index) >= offset;
  return findNode(root, isPlaced, (parent) => marksOf(parent).isScaffolding === true);
}

function valueOf(node: t.Node): t.Node | undefined {
  const key = VALUE_KEYS[node.type];
  return key ? ([fieldsOf(node)[key]].flat()[0] as t.Node | undefined) : undefined;
}

/** The comments that the transform put on a node. The parser attaches none. */
function addedComments({ leadingComments }: t.Node): Doc[] {
  return (leadingComments ?? []).map(({ value }) => trivia(`/*${value}*/ `));
}
