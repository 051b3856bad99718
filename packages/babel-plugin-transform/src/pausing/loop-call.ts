// The call of an arrow that holds a loop which pauses.
import * as t from "@babel/types";
import { findNode, opensFrame, visitChildren } from "@pipe-adverbs/parser/meaning";
import type { Job } from "../lowering/place";

export interface LoopCall extends t.CallExpression {
  callee: t.ArrowFunctionExpression & { params: [t.Identifier]; body: t.BlockStatement };
  arguments: [input: t.Expression];
}

export const isLoopCall = (node: t.Node, job: Job): node is LoopCall => job.pausingLoops.has(node);

/**
 * Whether each pause in the loop is one that the user wrote. An inner loop or run would add an `await` of its
 * own to each round, which it does not when all share one run.
 */
export function pausesDirectly({ callee }: LoopCall, job: Job): boolean {
  return !findNode(callee.body, (node) => isLoopCall(node, job) || job.serves.has(node), opensFrame);
}

/** The statements of the loop, with `leave` in the place of each `return`. */
export function statementsOf(
  { callee }: LoopCall,
  leave: (value: t.Expression) => t.Statement,
): t.Statement[] {
  function replace(node: t.Node): t.Node {
    if (t.isReturnStatement(node)) return leave(node.argument!);
    if (t.isStatement(node)) visitChildren(node, replace);
    return node;
  }
  return callee.body.body.map(replace) as t.Statement[];
}
