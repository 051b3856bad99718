// A topic and a pipeline's result are values. What replaces them must not become a reference, nor get a name.
import type { NodePath } from "@babel/core";
import * as t from "@babel/types";
import { withWrappers } from "@pipe-adverbs/babel-plugin-transform/internal";
import { isMember, takesName, unwrap } from "@pipe-adverbs/parser/meaning";
import type { FileJob } from "./spot";

const NAMING_KEYS = ["init", "value", "declaration"];

export function isAnonymous(node: t.Node): boolean {
  return takesName(node) && !(unwrap(node) as t.FunctionExpression).id;
}

/** Whether `node` would mean more than its value in the place of `path`. */
export function isMoreThanValue(node: t.Node, path: NodePath, { reads }: FileJob): boolean {
  const { key, parent } = withWrappers(path);
  const value = unwrap(node);
  if (isAnonymous(value)) {
    const isAssigned = t.isAssignmentExpression(parent) || t.isAssignmentPattern(parent);
    return isAssigned ? t.isIdentifier(parent.left) : NAMING_KEYS.includes(String(key));
  }
  if (key === "callee" || key === "tag") return isMember(value) || t.isIdentifier(value, { name: "eval" });
  if (t.isUnaryExpression(parent, { operator: "delete" })) return isMember(value) || t.isIdentifier(value);
  // `typeof` would hide that a name is not declared.
  return t.isUnaryExpression(parent, { operator: "typeof" }) && t.isIdentifier(value) && !reads.has(value);
}

/** Makes `node` a plain value. TypeScript refuses `(0, value)` anywhere but before a call, and Biome there too. */
export function asValue(node: t.Expression, path: NodePath, { keepsLines }: FileJob): t.Expression {
  const { key } = withWrappers(path);
  if ((key === "callee" || key === "tag") && !keepsLines)
    return t.sequenceExpression([t.numericLiteral(0), node]);
  if (isAnonymous(node)) return t.callExpression(t.arrowFunctionExpression([], node), []);
  const value = t.identifier("value");
  return t.callExpression(t.arrowFunctionExpression([value], value), [node]);
}
