// Small builders that both ways of writing a block use.
import * as t from "@babel/types";
import { visitChildren } from "@pipe-adverbs/parser/meaning";

export function arrow(
  params: t.ArrowFunctionExpression["params"],
  statements: t.Statement[],
): t.ArrowFunctionExpression {
  // A bare string does nothing, but at the top of a function it would be a directive.
  const body = statements.filter(
    (node) => !(t.isExpressionStatement(node) && t.isStringLiteral(node.expression)),
  );
  return t.arrowFunctionExpression(params, t.blockStatement(body));
}

export function declaration(
  kind: t.VariableDeclaration["kind"],
  pairs: [target: t.Node, value: t.Expression][],
): t.VariableDeclaration {
  // Coverage tools count a variable's value as a statement, if both have a position.
  const declarators = pairs.map(([target, value]) => ({
    ...t.variableDeclarator(target as t.Identifier, value),
    loc: value.loc,
  }));
  return t.variableDeclaration(kind, declarators);
}

/** Changes `statement` so that its `await` is `value`. */
export function replacePause(statement: t.Node, pause: t.AwaitExpression, value: t.Expression): void {
  visitChildren(statement, (child) => (child === pause ? value : replacePause(child, pause, value)));
}
