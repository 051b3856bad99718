// Which code may change places with nothing to tell the difference.
// All that is not proved here, from the facts of reads.ts, keeps its order.
import * as t from "@babel/types";
import { partsOf } from "@pipe-adverbs/babel-plugin-syntax/internal";
import { eagerKeys, isPrimitive } from "@pipe-adverbs/babel-plugin-transform/internal";
import { isPipeStep } from "@pipe-adverbs/parser";
import { findPause, unwrap } from "@pipe-adverbs/parser/meaning";
import { isHook } from "./hooks";
import type { FileJob } from "./spot";

/** Whether `wrapped` neither affects other code nor is affected by it, and cannot throw. */
export function isInert(wrapped: t.Node, job: FileJob): boolean {
  const node = unwrap(wrapped);
  if (t.isArrayExpression(node)) return node.elements.every((item) => !item || isInert(item, job));
  if (t.isObjectExpression(node)) return node.properties.every((property) => isInert(property, job));
  if (t.isObjectProperty(node)) return !node.computed && isInert(node.value, job);
  if (t.isTemplateLiteral(node)) return node.expressions.length === 0;
  if (t.isFunction(node)) return !t.isMethod(node) || !node.computed;
  return t.isLiteral(node) || t.isTopicReference(node) || job.reads.get(node) === "constant";
}

/** Whether two expressions may run in either order. */
export function commute(one: t.Node, other: t.Node, job: FileJob): boolean {
  if (isInert(one, job) || isInert(other, job)) return true;
  return job.reads.has(unwrap(one)) && job.reads.has(unwrap(other));
}

/** Whether a function may be looked up either before or after `other` runs. */
export function calleeCommutes(callee: t.Node, other: t.Node, job: FileJob): boolean {
  if (t.isImport(callee) || commute(callee, other, job)) return true;
  const kind = job.reads.get(unwrap(callee));
  // React forbids a hook to change, and linters must see its call in the component itself.
  const isSteady = kind === "packageExport" || (kind && job.keepsLines && isHook(callee));
  return Boolean(isSteady) && !findPause(other);
}

/** Whether `other` may run on either side of `child`, and of what `parent` does with it before going on. */
export function childCommutes(
  child: t.Node,
  parent: t.Node,
  key: string,
  other: t.Node,
  job: FileJob,
): boolean {
  if (key === "callee") return calleeCommutes(child, other, job);
  if (key === "key" && !(parent as t.ObjectProperty).computed) return true;
  // A key and a template make their value a string at once, which may run an object's code.
  if (key === "key" || t.isTemplateLiteral(parent)) return isPrimitive(child) || isInert(other, job);
  const target = t.isAssignmentExpression(parent) && key === "left" && unwrap(child);
  const isPlainTarget = target && t.isMemberExpression(target) && !target.computed;
  return commute(isPlainTarget ? target.object : child, other, job);
}

/** Whether `wanted` always runs when `root` does, and `other` may run on either side of all that precedes it. */
export function comesFirst(wanted: t.Node, root: t.Node, other: t.Node, job: FileJob): boolean {
  if (root === wanted) return true;
  if (isPipeStep(root)) return comesFirst(wanted, partsOf(root).input, other, job);
  for (const key of eagerKeys(root)) {
    for (const child of [(root as unknown as Record<string, t.Node | null>)[key]].flat()) {
      if (!child) continue;
      if (comesFirst(wanted, child, other, job)) return true;
      if (!childCommutes(child, root, key, other, job)) return false;
    }
  }
  return false;
}
