import type * as t from "@babel/types";
import { isWrapper } from "@pipe-adverbs/parser/meaning";
import type { HostNode } from "@pipe-adverbs/stand-in";
import { adverbOf } from "../names";

/** The statement, loop, comma or `void` that throws away the value of `node`, if nothing reads that value. */
export function dropperOf(node: HostNode): HostNode | undefined {
  const { parent } = node;
  const droppedIf = (isDropped: boolean) => (isDropped ? parent : undefined);
  const handedOnIf = (isHandedOn: boolean) => (isHandedOn ? dropperOf(parent) : undefined);
  switch (parent.type) {
    case "ExpressionStatement":
      return parent;
    case "ContextStatement":
      return droppedIf(parent.keyword === "await");
    case "ForStatement":
      return droppedIf(parent.test !== node);
    case "UnaryExpression":
      return droppedIf(parent.operator === "void");
    case "SequenceExpression":
      return parent.expressions.at(-1) === node ? dropperOf(parent) : parent;
    case "ConditionalExpression":
      return handedOnIf(parent.test !== node);
    case "PipeExpression":
      // Such an adverb hands on its body's value unread, perhaps in a promise or an array.
      return handedOnIf(parent.body === node && adverbOf(parent)?.bodyGives === "value");
    case "PipeNamedBody":
    case "AwaitExpression":
    case "ChainExpression":
    case "LogicalExpression":
      return dropperOf(parent);
    default:
      return handedOnIf(isWrapper(parent as t.Node));
  }
}
