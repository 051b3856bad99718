// Under a function-like modifier, such as `Result` or `Promise`, a block means a function with early returns.
import type * as t from "@babel/types";
import type { ModifierTraits } from "../meaning/traits";
import { findNode, opensFrame } from "../meaning/walk";
import { isForOfAnd } from "./ast";

/** Whether a block's body is that of a function. Any other block calls its modifier for each operation. */
export function meansFunction(body: t.BlockStatement, modifier: ModifierTraits | undefined): boolean {
  return Boolean(modifier?.isFunctionLike) && !lackedBy(modifier!, body);
}

/** The first thing in `body` to which a function-like modifier gives no meaning. */
export function lackedBy({ isAsync }: ModifierTraits, body: t.BlockStatement): t.Node | undefined {
  const isLacked = (node: t.Node): boolean =>
    node.type === "YieldExpression" || isForOfAnd(node) || (!isAsync && awaits(node));
  return findNode(body, isLacked, opensFrame);
}

/** Whether `node` itself is an `await`, a `for await` or an `await using`. */
export function awaits(node: t.Node): boolean {
  if (node.type === "VariableDeclaration") return node.kind === "await using";
  return node.type === "AwaitExpression" || (node.type === "ForOfStatement" && node.await);
}
