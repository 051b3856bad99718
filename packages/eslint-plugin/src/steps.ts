// How rules find their way around a pipeline. Steps group to the right, so each is the body of the one before.
import type * as t from "@babel/types";
import { isWrapper, visitChildren, type AdverbTraits } from "@pipe-adverbs/parser/meaning";
import type { HostNode } from "@pipe-adverbs/stand-in";
import type { Rule, SourceCode } from "eslint";
import { adverbOf } from "./names";

export function isStep(node: HostNode): boolean {
  return node.type === "PipeExpression";
}

/** The rest of the pipeline, without the step's name. */
export function bodyOf({ body }: HostNode): HostNode {
  return body.type === "PipeNamedBody" ? body.body : body;
}

/** The name or pattern that a step binds. */
export function patternOf({ body }: HostNode): HostNode | undefined {
  return body.type === "PipeNamedBody" ? body.params[0] : undefined;
}

/** The steps whose bodies hold `inner` in the same function, innermost first. An `await` there pauses them. */
export function* stepsAround(inner: HostNode): Generator<HostNode> {
  for (let node = inner; node.parent && !/Function|StaticBlock/.test(node.type); node = node.parent) {
    if (isStep(node.parent) && node.parent.body === node) yield node.parent;
  }
}

/** The step whose whole body `node` is. */
export function ownerOf(node: HostNode): HostNode | undefined {
  const body = node.parent.type === "PipeNamedBody" && node.parent.body === node ? node.parent : node;
  return isStep(body.parent) && body.parent.body === body ? body.parent : undefined;
}

/**
 * The steps of the same pipeline before `node`, nearest first, for as long as their adverbs are ours and
 * pass `test`. Parentheses show that the writer chose the grouping, so the search stops at them.
 */
export function stepsBefore(
  node: HostNode,
  test: (adverb: AdverbTraits) => boolean,
  source: SourceCode,
): HostNode[] {
  const owner = ownerOf(node);
  const adverb = owner && adverbOf(owner);
  if (!adverb || !test(adverb) || isParenthesized(node, source)) return [];
  return [owner, ...stepsBefore(owner, test, source)];
}

export function isParenthesized(node: HostNode, source: SourceCode): boolean {
  return source.getTokenBefore(node as Rule.Node)?.value === "(";
}

/** The `|>` or `|@` of a step. */
export function operatorOf({ input }: HostNode, source: SourceCode): HostNode {
  return source.getTokenAfter(input as Rule.Node, ({ value }) => value !== ")") as HostNode;
}

/** Whether the step's name is used after `offset`, so that its pipeline cannot end there. */
export function isNamedAfter({ body }: HostNode, offset: number, source: SourceCode): boolean {
  if (body.type !== "PipeNamedBody") return false;
  return source
    .getScope(body)
    .variables.some(({ references }) => references.some(({ identifier }) => identifier.range![0] >= offset));
}

/** The uses in `node` of the topic of the step around it. */
export function topicsIn(node: HostNode): HostNode[] {
  const topics = node.type === "TopicReference" ? [node] : [];
  visitChildren(node as t.Node, (child, key) => {
    if (!isStep(node) || key !== "body") topics.push(...topicsIn(child as HostNode));
  });
  return topics;
}

/** What an expression may give: itself, or the branches of a conditional. */
export function branchesOf(node: HostNode): HostNode[] {
  if (node.type === "ConditionalExpression") return [node.consequent, node.alternate].flatMap(branchesOf);
  return isWrapper(node as t.Node) ? branchesOf(node.expression) : [node];
}
