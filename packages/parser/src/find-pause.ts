import type * as t from "@babel/types";
import { opensFrame, visitChildren } from "./walk";

type Pause = t.AwaitExpression | t.YieldExpression;

/** Finds an `await` or `yield` that belongs to the function around `node`, in a Babel or ESTree AST. */
export function findPause(node: t.Node): Pause | undefined {
  if (node.type === "AwaitExpression" || node.type === "YieldExpression") return node;
  const isBlock = (node.type as string) === "ContextBlock";
  let pause: Pause | undefined;
  visitChildren(node, (child, key) => {
    if (isBlock ? key !== "body" : !opensFrame(node, key)) pause ??= findPause(child);
  });
  return pause;
}
