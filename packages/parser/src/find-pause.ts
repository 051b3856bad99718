import type * as t from "@babel/types";

// A function's body has its own `await` and `yield`; its key, if it is a method, does not.
const FUNCTION_TYPES = new Set([
  "FunctionExpression",
  "ArrowFunctionExpression",
  "ObjectMethod",
  "ClassMethod",
  "ClassPrivateMethod",
]);

/** Finds an `await` or `yield` that belongs to the function around `value`, in a Babel or ESTree AST. */
export function findPause(value: unknown): t.AwaitExpression | t.YieldExpression | undefined {
  if (typeof value !== "object" || value === null) return undefined;
  const node = value as t.Node;
  if (node.type === "AwaitExpression" || node.type === "YieldExpression") return node;
  for (const [key, child] of Object.entries(node)) {
    const pause = key === "body" && FUNCTION_TYPES.has(node.type) ? undefined : findPause(child);
    if (pause) return pause;
  }
  return undefined;
}
