// Makes the pausable form of one of the file's own adverbs.
import * as t from "@babel/types";
import { marked, visitChildren } from "@pipe-adverbs/parser/meaning";
import { copyOf, isForTools } from "../comments/kinds";
import { blockReturning } from "../nodes";

/** A generator with the code of `original`, in which each of `calls` is delegated to with `yield*`. */
export function pausableCopy(original: t.Function, calls: t.Node[]): t.FunctionExpression {
  function copy<Node extends t.Node>(node: Node): Node {
    const fields = Object.entries(node).map(([key, value]) => [
      key,
      Array.isArray(value) ? [...value] : value,
    ]);
    const result = t.removeComments(Object.fromEntries(fields) as Node);
    result.leadingComments = node.leadingComments?.filter(isForTools).map(copyOf);
    visitChildren(result, copy);
    if (!calls.includes(node)) return result;
    const delegation: t.Node = { ...t.yieldExpression(result as t.Expression, true), loc: node.loc };
    return marked(delegation, { callsBody: true }) as t.Node as Node;
  }

  const params = original.params.map(copy) as t.FunctionExpression["params"];
  const body = copy(original.body);
  const block = t.isBlockStatement(body) ? body : blockReturning(body);
  const typeParameters = original.typeParameters && copy(original.typeParameters);
  // Through a source map, coverage tools take two functions for one if their names start at one place.
  const start = ("id" in original && original.id?.loc?.start) || original.loc?.start;
  const loc = original.loc && { ...original.loc, start: start! };
  return { ...t.functionExpression(null, params, block, true), typeParameters, loc };
}
