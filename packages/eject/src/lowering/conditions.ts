// `maybe` as a test. Written with `?.` or `&&` it narrows types as the step did, and it reads better too.
import type { NodePath } from "@babel/core";
import * as t from "@babel/types";
import { inPlaceOf, partsOf } from "@pipe-adverbs/babel-plugin-syntax/internal";
import { withWrappers } from "@pipe-adverbs/babel-plugin-transform/internal";
import { isPipeStep } from "@pipe-adverbs/parser";
import { isMember, marksOf, withoutParentheses, type AdverbTraits } from "@pipe-adverbs/parser/meaning";
import type { FileJob } from "./spot";
import type { SurveyedStep } from "./step";

/** Whether all that matters of the value at `path` is whether it is truthy. */
export function isCondition(path: NodePath, job: FileJob): boolean {
  const { key, parent, parentPath } = withWrappers(path);
  if (t.isLogicalExpression(parent)) return parent.operator !== "??" && isCondition(parentPath!, job);
  const adverb = adverbAround(path, job);
  if (adverb?.runsBodyAtOnce) return isCondition(parentPath!, job);
  if (adverb) return adverb.bodyGives === "test";
  return t.isUnaryExpression(parent, { operator: "!" }) || (key === "test" && !t.isSwitchCase(parent));
}

/** Whether nothing could tell `null` from `undefined` as the value at `path`. */
export function blursNullish(path: NodePath, job: FileJob): boolean {
  const { key, parent, parentPath } = withWrappers(path);
  if (adverbAround(path, job)?.runsBodyAtOnce) return blursNullish(parentPath!, job);
  if (!t.isBinaryExpression(parent)) return isCondition(path, job);
  const other = key === "left" ? parent.right : parent.left;
  if (parent.operator === "==" || parent.operator === "!=") return true;
  const isEquality = parent.operator === "===" || parent.operator === "!==";
  return isEquality
    ? t.isLiteral(other) && !t.isNullLiteral(other)
    : parent.operator === "instanceof" && key === "left";
}

/** The traits of the step whose whole body is at `path`. */
function adverbAround(path: NodePath, { steps }: FileJob): AdverbTraits | undefined {
  const { node, parent } = withWrappers(path);
  return isPipeStep(parent) && partsOf(parent).body === node ? steps.get(parent)!.traits : undefined;
}

/** The member expression on the topic, if the body is a chain of members and calls that starts there. */
export function chainStartOf({ body, binding, topics }: SurveyedStep): t.Node | undefined {
  if (binding || topics.length !== 1) return undefined;
  for (let link: t.Node = body; t.isMemberExpression(link) || t.isCallExpression(link);) {
    if (isMember(link) && link.object === topics[0].node) return link;
    link = t.isCallExpression(link) ? link.callee : link.object;
  }
  return undefined;
}

/** `%.a.b()` becomes `%?.a.b()`. */
export function asOptionalChain(link: t.Expression, start: t.Node): t.Expression {
  if (t.isCallExpression(link)) {
    const callee = asOptionalChain(link.callee as t.Expression, start);
    return {
      ...t.optionalCallExpression(callee, link.arguments, false),
      typeParameters: link.typeParameters as never,
    };
  }
  const { object, property, computed } = link as t.MemberExpression;
  const isStart = link === start;
  const head = isStart ? object : asOptionalChain(object, start);
  return {
    type: "OptionalMemberExpression",
    object: head,
    property: property as t.Expression,
    computed,
    optional: isStart,
  };
}

/** Whether `path` is the left side of `&&`. */
export function guardsRest(path: NodePath): boolean {
  const { key, parent } = withWrappers(path);
  return key === "left" && t.isLogicalExpression(parent, { operator: "&&" });
}

/** `(isNullish ? input : body) && rest` is `isNullish ? input : body && rest`, where `rest` sees the input narrowed. */
export function withRestInside(node: t.LogicalExpression): t.Expression {
  const left = withoutParentheses(node.left);
  if (node.operator !== "&&" || !t.isConditionalExpression(left) || !marksOf(left).ifPresent) return node;
  const rest = t.logicalExpression("&&", left.alternate, node.right);
  return inPlaceOf(node, { ...left, alternate: withRestInside(rest) });
}
