// Ways around a pipeline, for rules. Steps group to the right, so each is the body of the one before.
import type { HostNode } from "@pipe-adverbs/stand-in";
import type { Rule, SourceCode } from "eslint";
import { builtInOf } from "./built-ins";

/** Adverbs that iterate over what their body gives. */
export const FLATTENING = new Set<string | undefined>(["each", "asyncEach", "list", "first"]);

/** Adverbs that give their body's value as it is. */
export const TRANSPARENT = new Set<string | undefined>(["null", "maybe"]);

export function isStep(node: HostNode): boolean {
  return node.type === "PipeExpression";
}

/** The rest of the pipeline, without the step's name. */
export function bodyOf({ body }: HostNode): HostNode {
  return body.type === "PipeNamedBody" ? body.body : body;
}

/** The steps that an `await` or `yield` would pause, innermost first. */
export function* stepsAround(pause: HostNode): Generator<HostNode> {
  for (let node = pause; node.parent && !/Function|StaticBlock/.test(node.type); node = node.parent) {
    if (isStep(node.parent) && node.parent.body === node) yield node.parent;
  }
}

/** The step whose whole body `node` is. */
export function ownerOf(node: HostNode): HostNode | undefined {
  const body = node.parent.type === "PipeNamedBody" && node.parent.body === node ? node.parent : node;
  return isStep(body.parent) && body.parent.body === body ? body.parent : undefined;
}

/**
 * The steps of the same pipeline before `node`, nearest first, for as long as their adverbs are
 * among `adverbs`. Parentheses show that the writer chose the grouping, so the search stops at them.
 */
export function stepsBefore(node: HostNode, adverbs: Set<unknown>, source: SourceCode): HostNode[] {
  const owner = ownerOf(node);
  if (!owner || isParenthesized(node, source) || !adverbs.has(builtInOf(owner.adverb, source))) return [];
  return [owner, ...stepsBefore(owner, adverbs, source)];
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
export function topicsIn(node: HostNode, source: SourceCode): HostNode[] {
  if (node.type === "TopicReference") return [node];
  const keys = isStep(node) ? ["input", "adverb"] : source.visitorKeys[node.type];
  return keys.flatMap((key) => node[key] ?? []).flatMap((child) => (child ? topicsIn(child, source) : []));
}

/** What an expression may give: itself, or the branches of a conditional. */
export function branchesOf(node: HostNode): HostNode[] {
  if (node.type === "ConditionalExpression") return [node.consequent, node.alternate].flatMap(branchesOf);
  const isOnlyTyped = /^TS(As|Satisfies|NonNull)Expression$/.test(node.type);
  return isOnlyTyped ? branchesOf(node.expression) : [node];
}
