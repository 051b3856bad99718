// Plain recursion over a tree. Unlike Babel's traversal it sees adverbs and blocks, and it is many times faster.
import type * as t from "@babel/types";

type Fields = Record<string, unknown>;

const NOT_CHILDREN = new Set([
  "loc",
  "extra",
  "leadingComments",
  "innerComments",
  "trailingComments",
  "comments",
  "tokens",
  "parent",
]);

export function isNode(value: unknown): value is t.Node {
  return typeof (value as t.Node | null)?.type === "string";
}

/** Calls `visit` on each child. A node that it returns takes the child's place. */
export function visitChildren(node: t.Node, visit: (child: t.Node, key: string) => t.Node | void): void {
  const fields = node as unknown as Fields;
  for (const key of Object.keys(fields)) {
    const value = fields[key];
    if (typeof value !== "object" || value === null || NOT_CHILDREN.has(key)) continue;
    if (Array.isArray(value)) {
      for (let index = 0; index < value.length; index++) {
        if (isNode(value[index])) value[index] = visit(value[index], key) ?? value[index];
      }
    } else if (isNode(value)) {
      const replacement = visit(value, key);
      if (replacement && replacement !== value) fields[key] = replacement;
    }
  }
}

/** Whether a search leaves out the child of `parent` under `key`. */
export type Boundary = (parent: t.Node, key: string) => boolean;

/** The first node that `isWanted` accepts, of `root` and those below it. */
export function findNode(
  root: t.Node,
  isWanted: (node: t.Node) => boolean,
  stopsAt?: Boundary,
): t.Node | undefined {
  if (isWanted(root)) return root;
  let found: t.Node | undefined;
  visitChildren(root, (child, key) => {
    if (!found && !stopsAt?.(root, key)) found = findNode(child, isWanted, stopsAt);
  });
  return found;
}

/** `root` and all the nodes below it, parents before their children. */
export function nodesIn(root: t.Node): t.Node[] {
  const nodes = [root];
  for (const node of nodes) visitChildren(node, (child) => void nodes.push(child));
  return nodes;
}

const HAS_OWN_BODY = new Set(["StaticBlock", "TSModuleBlock", "ContextBlock"]);

/**
 * Whether the child under `key` runs in a frame of its own, so that its `await`, `yield` and `return` never
 * reach the function around `node`. A method's computed key does not.
 */
export function opensFrame(node: t.Node, key: string): boolean {
  if (key === "value") return /^Class|^PropertyDefinition|^AccessorProperty/.test(node.type);
  return (key === "body" || key === "params") && ("params" in node || HAS_OWN_BODY.has(node.type));
}

/** Whether the child under `key` has a `this`, a `super` and a `new.target` of its own. */
export function rebindsThis(node: t.Node, key: string): boolean {
  return !/^(ArrowFunctionExpression|ContextBlock)$/.test(node.type) && opensFrame(node, key);
}

export type Pause = t.AwaitExpression | t.YieldExpression;

export function isPause(node: t.Node): node is Pause {
  return node.type === "AwaitExpression" || node.type === "YieldExpression";
}

/** The first `await` or `yield` in `node` that belongs to the function around it. */
export function findPause(node: t.Node): Pause | undefined {
  return findNode(node, isPause, opensFrame) as Pause | undefined;
}
