// What runs first in an expression, and what may swap places with other code unnoticed.
import * as t from "@babel/types";
import { partsOf } from "@pipe-adverbs/babel-plugin-syntax/internal";
import { isMember, isWrapper, unwrap } from "@pipe-adverbs/babel-plugin-transform/internal";
import { isPipeStep } from "@pipe-adverbs/parser";
import type { Job } from "./place";

/** By type, the children that always run, and run once, in their order. */
const EAGER_KEYS: Partial<Record<t.Node["type"], string[]>> = {
  ArrayExpression: ["elements"],
  AwaitExpression: ["argument"],
  BinaryExpression: ["left", "right"],
  CallExpression: ["callee", "arguments"],
  ConditionalExpression: ["test"],
  ExportDefaultDeclaration: ["declaration"],
  ExportNamedDeclaration: ["declaration"],
  ExpressionStatement: ["expression"],
  IfStatement: ["test"],
  LogicalExpression: ["left"],
  MemberExpression: ["object", "property"],
  NewExpression: ["callee", "arguments"],
  ObjectExpression: ["properties"],
  ObjectProperty: ["key", "value"],
  OptionalCallExpression: ["callee"],
  OptionalMemberExpression: ["object"],
  ReturnStatement: ["argument"],
  SequenceExpression: ["expressions"],
  SpreadElement: ["argument"],
  SwitchStatement: ["discriminant"],
  TemplateLiteral: ["expressions"],
  ThrowStatement: ["argument"],
  TSExportAssignment: ["expression"],
  UnaryExpression: ["argument"],
  VariableDeclaration: ["declarations"],
  VariableDeclarator: ["init"],
  YieldExpression: ["argument"],
};

export function eagerKeys(node: t.Node): string[] {
  if (isWrapper(node)) return ["expression"];
  if (!t.isAssignmentExpression(node)) return EAGER_KEYS[node.type] ?? [];
  return node.operator !== "=" ? [] : t.isMemberExpression(node.left) ? ["left", "right"] : ["right"];
}

/** Whether it has the same value whenever it runs, and may be written twice. */
export function isSteady(node: t.Node, job: Job): boolean {
  return (
    job.steady.has(node) || (t.isLiteral(node) && !t.isRegExpLiteral(node) && !t.isTemplateLiteral(node))
  );
}

/** Whether it neither affects other code nor is affected by it. */
export function isInert(wrapped: t.Node, job: Job): boolean {
  const node = unwrap(wrapped);
  if (t.isArrayExpression(node)) return node.elements.every((item) => !item || isInert(item, job));
  if (t.isObjectExpression(node)) return node.properties.every((property) => isInert(property, job));
  if (t.isObjectProperty(node)) return !node.computed && isInert(node.value, job);
  if (t.isTopicReference(node)) return true;
  if (t.isFunction(node)) return !t.isMethod(node) || !node.computed;
  return (
    isSteady(node, job) ||
    t.isRegExpLiteral(node) ||
    (t.isIdentifier(node, { name: "undefined" }) && job.foreign.has(node))
  );
}

/** Whether it is a name, or a chain of properties after one. */
export function isRead(node: t.Node): boolean {
  const root = rootOf(node);
  return t.isIdentifier(root) || t.isThisExpression(root) || t.isSuper(root);
}

function rootOf(wrapped: t.Node): t.Node {
  const node = unwrap(wrapped);
  return isMember(node) && (!node.computed || t.isLiteral(node.property)) ? rootOf(node.object) : node;
}

/** Whether a function may be looked up before `other` runs, or after. */
export function isSameCallee(callee: t.Node, other: t.Node | undefined, job: Job): boolean {
  if (isInert(callee, job) || t.isSuper(callee) || t.isImport(callee)) return true;
  return job.foreign.has(rootOf(callee)) || (other !== undefined && isRead(other) && isRead(callee));
}

/** Whether `other`, or else any code, may run before this child of `parent` instead of after it. */
export function commutes(child: t.Node, parent: t.Node, key: string, job: Job, other?: t.Node): boolean {
  if (key === "callee") return isSameCallee(child, other, job);
  if (key === "key") return !(parent as t.ObjectProperty).computed;
  // An object's text is taken at once.
  if (t.isTemplateLiteral(parent)) return t.isLiteral(child) && isSteady(child, job);
  if (t.isAssignmentExpression(parent) && t.isMemberExpression(child) && key === "left") {
    return !child.computed && isSameCallee(child.object, undefined, job);
  }
  return isInert(child, job);
}

/** The node in `root` that `isWanted` accepts, if it always runs, and nothing before it matters to `other`. */
export function findFirst(
  root: t.Node,
  isWanted: (node: t.Node) => boolean,
  job: Job,
  other?: t.Node,
): t.Node | undefined {
  if (isPipeStep(root)) return findFirst(partsOf(root).input, isWanted, job, other);
  if (isWanted(root)) return root;
  for (const key of eagerKeys(root)) {
    for (const child of [(root as unknown as Record<string, t.Node | null>)[key]].flat()) {
      if (!child) continue;
      const found = findFirst(child, isWanted, job, other);
      if (found || !commutes(child, root, key, job, other)) return found;
    }
  }
  return undefined;
}
