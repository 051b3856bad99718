// `for…of` over a chain of `each` steps, and `for await` over one of `asyncEach` steps. The loop's own
// body goes inside the chain's innermost loop.
import * as t from "@babel/types";
import { inPlaceOf } from "@pipe-adverbs/babel-plugin-syntax/internal";
import { visitChildren } from "@pipe-adverbs/parser/meaning";
import { nameAtDepth, type Place } from "../lowering/place";
import { chainOf, writeStep } from "./chain";
import { scaffolding, type LoopSite } from "./site";

/** Writes a `for…of` over a chain as nested loops. Gives undefined if its source is no chain. */
export function forOfAsLoop(node: t.ForOfStatement, place: Place): t.Statement | undefined {
  const { lower, facts } = place.job;
  // Vue wraps each `await` at a component's top level in code that fails on those which our loop adds.
  if (node.await && place.job.isComponent && !place.owner) return undefined;
  const kind = node.await ? "async items" : "items";
  const step = facts.loopable.has(node) && chainOf(node.right, kind, place);
  if (!step) return undefined;

  const labels = { break: nameAtDepth("chain", place), continue: nameAtDepth("round", place) };
  const used = redirectJumps(node, facts.loopable.get(node)!, labels);
  const labelled = (label: string, block: t.Statement): t.Statement =>
    used.has(label) ? t.labeledStatement(t.identifier(label), block) : block;

  function take(item: t.Expression, at: LoopSite): t.Statement[] {
    const inside = { ...place, depth: at.place.depth + 1, inLoop: true };
    // As in any `for await`, each round waits its turn.
    const store = storing(lower(node.left, inside), node.await ? t.awaitExpression(item) : item);
    return [labelled(labels.continue, t.blockStatement([store, lower(node.body, inside)]))];
  }

  const input = lower(step.input, { ...place, inLoop: true, inChain: true });
  const at: LoopSite = {
    place: { ...place, inChain: true, wrappedIn: "arrow", nest: undefined },
    loop: undefined,
  };
  const statements = writeStep(step, input, at, { takes: kind, take });
  return inPlaceOf(node, labelled(labels.break, scaffolding(statements)));
}

function storing(left: t.ForOfStatement["left"], item: t.Expression): t.Statement {
  if (!t.isVariableDeclaration(left)) return t.expressionStatement(t.assignmentExpression("=", left, item));
  return t.variableDeclaration(left.kind, [t.variableDeclarator(left.declarations[0].id, item)]);
}

/** A `break` must now leave several loops, and the loop's own labels no longer name a loop. Gives the labels used. */
function redirectJumps(
  loop: t.ForOfStatement,
  ownLabels: string[],
  labels: Record<"break" | "continue", string>,
): Set<string> {
  const used = new Set<string>();
  function jump(node: t.Node, label: string): t.Node {
    used.add(label);
    return inPlaceOf(node, t.breakStatement(t.identifier(label)));
  }

  function redirect(node: t.Node, isInnermost: boolean): t.Node {
    if (t.isBreakStatement(node) && !node.label && isInnermost) return jump(node, labels.break);
    if (t.isContinueStatement(node) && ownLabels.includes(node.label?.name ?? ""))
      return jump(node, labels.continue);
    if (t.isFunction(node) || t.isStaticBlock(node)) return node;
    const takesBreak = t.isLoop(node) || t.isSwitchStatement(node);
    visitChildren(node, (child) => redirect(child, isInnermost && !takesBreak));
    return node;
  }

  loop.body = redirect(loop.body, true) as t.Statement;
  return used;
}
