// The parser's nodes do not know their parents, which most questions about a step's place need.
import { opensFrame, rebindsThis, visitChildren } from "@pipe-adverbs/parser/meaning";
import type * as t from "@babel/types";
import { contains, type OffsetRange } from "./range";

export type Node = t.Node & OffsetRange;

/** A node and the way to it from the root. */
export interface Path<Type extends t.Node = t.Node> {
  node: Type & OffsetRange;
  /** The field of the parent that holds the node. */
  key: string;
  parent?: Path;
}

export function child(parent: Path, key: string): Path {
  return { node: Reflect.get(parent.node, key), key, parent };
}

/** The nodes right below `parent`, in source order. */
export function children(parent: Path): Path[] {
  const found: Path[] = [];
  // A shorthand property's key is a twin of its value.
  const isShorthand = "shorthand" in parent.node && parent.node.shorthand;
  visitChildren(parent.node, (node, key) => {
    if (key !== "key" || !isShorthand) found.push({ node: node as Node, key, parent });
  });
  return found.sort((a, b) => a.node.start - b.node.start);
}

/** `path` and all below it, less the subtrees whose root `skip` accepts. */
export function descendants(path: Path, skip?: (path: Path) => boolean): Path[] {
  const found = [path];
  for (const next of found) {
    for (const below of children(next)) if (!skip?.(below)) found.push(below);
  }
  return found;
}

/** `path` itself, and then each node around it up to the root. */
export function* ancestry(path: Path | undefined): Generator<Path> {
  for (; path; path = path.parent) yield path;
}

export function withoutParentheses(path: Path): Path {
  return path.node.type === "ParenthesizedExpression" ? withoutParentheses(child(path, "expression")) : path;
}

/** The outermost parentheses around `path`, or else `path`. */
export function outsideParentheses(path: Path): Path {
  return path.parent?.node.type === "ParenthesizedExpression" ? outsideParentheses(path.parent) : path;
}

export function isCallee(path: Path): boolean {
  const { key } = outsideParentheses(path);
  return key === "callee" || key === "tag";
}

/** Whether `path` is the outermost of the nodes that run in a function, block or class member of their own. */
export function startsFrame({ parent, key }: Path): boolean {
  return parent !== undefined && opensFrame(parent.node, key);
}

/** Whether `path` starts a frame that has a `this` of its own. */
export function startsOwnThis({ parent, key }: Path): boolean {
  return parent !== undefined && rebindsThis(parent.node, key);
}

/** The function or class member in which `path` runs. */
export function frameOf(path: Path): (Node & { async?: boolean; generator?: boolean }) | undefined {
  return [...ancestry(path)].find(startsFrame)?.parent?.node;
}

/** The smallest node under `root` that holds `range`. */
export function innermost(root: Path | undefined, range: OffsetRange): Path | undefined {
  let found = root;
  for (let next = root; next; next = children(next).find(({ node }) => contains(node, range))) found = next;
  return found;
}
