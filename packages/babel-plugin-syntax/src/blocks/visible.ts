// The shape of a block while other plugins look at it. All of it is in nodes that Babel knows, so its
// scopes are true, and no star is lost when a plugin copies a statement.
//
//     in @m { … }                      m in@ async () => { … }
//     @m function f() { … }            function f() { return m in@ async () => { … }; }
//     const a =* x and b =* y;         const a = *x, b = *y;
//     do* x;   return* x;              *x;   return *x;
//     for (const a of x and b of y)    for (const [a, b] of *[x, y])
import type { types as t } from "@babel/core";
import { hasStar, isContextBlock, isForOfAnd } from "@pipe-adverbs/parser";
import type { ContextBlock, ContextFunction } from "@pipe-adverbs/parser";
import { asContext, bindingsOf } from "@pipe-adverbs/parser/internal";
import { marksOf, visitChildren, type Marks } from "@pipe-adverbs/parser/meaning";
import { inPlaceOf } from "../in-place-of";

const IN = "in@" as t.BinaryExpression["operator"];
const STAR = "*" as t.UnaryExpression["operator"];

type Star = t.UnaryExpression & { prefix: true };

const star = (argument: t.Expression): t.UnaryExpression => ({
  type: "UnaryExpression",
  operator: STAR,
  prefix: true,
  argument,
});
const isStar = (node: t.Node | null | undefined): node is Star =>
  node?.type === "UnaryExpression" && node.operator === STAR;
const isBlock = (node: t.Node | null | undefined): boolean =>
  node?.type === "BinaryExpression" && node.operator === IN;

/** Whether a node belongs to this shape. One that `fromVisibleBlock` leaves behind cannot be printed. */
export const isPartOfVisibleBlock = (node: t.Node): boolean => isStar(node) || isBlock(node);

/** Takes a tree whose blocks are in the parser's shape. */
export function makeBlocksVisible(node: t.Node): t.Node {
  visitChildren(node, makeBlocksVisible);
  const context = asContext(node);
  if (context)
    return isContextBlock(context) ? inPlaceOf(node, visibleBlock(context)) : visibleFunction(context);

  if (isForOfAnd(node)) {
    const bindings = bindingsOf(node);
    const elements = bindings.map(({ target }) => target as t.Identifier);
    (node.left as t.VariableDeclaration).declarations[0].id = { type: "ArrayPattern", elements };
    node.right = star({ type: "ArrayExpression", elements: bindings.map(({ input }) => input) });
    Reflect.deleteProperty(node, "and");
  } else if (hasStar(node)) {
    if (node.type === "ReturnStatement") node.argument = star(node.argument!);
    else if (node.type === "ExpressionStatement") node.expression = star(node.expression);
    else for (const declarator of node.declarations) declarator.init = star(declarator.init);
    Reflect.deleteProperty(node, "star");
  }
  return node;
}

function visibleBlock({ modifier, body, extra }: ContextBlock | ContextFunction): t.BinaryExpression {
  const right: t.Expression = {
    type: "ArrowFunctionExpression",
    async: true,
    expression: false,
    params: [],
    body,
  };
  return { type: "BinaryExpression", operator: IN, left: modifier, right, extra };
}

function visibleFunction(node: ContextFunction): t.Node {
  const { directives } = node.body;
  const argument = visibleBlock({ ...node, body: { ...node.body, directives: [] } });
  // The function keeps its own marks, such as its parentheses.
  argument.extra = { modifierText: marksOf(node).modifierText, isFunctionBody: true } satisfies Marks;
  node.body = { type: "BlockStatement", directives, body: [{ type: "ReturnStatement", argument }] };
  Reflect.deleteProperty(node, "modifier");
  return node;
}

/** Gives one node the parser's shape again, but not its children. */
export function fromVisibleBlock(node: t.Node): t.Node {
  switch (node.type) {
    case "BinaryExpression": {
      const body = isBlock(node) && bodyOf(node);
      if (!body) return node;
      const block = { type: "ContextBlock", modifier: node.left, body, extra: node.extra };
      return inPlaceOf(node, block as unknown as t.Node);
    }
    case "FunctionDeclaration":
    case "FunctionExpression":
      return withModifier(node);
    case "ExpressionStatement":
      return isStar(node.expression)
        ? Object.assign(node, { star: true, expression: node.expression.argument })
        : node;
    case "ReturnStatement":
      return isStar(node.argument)
        ? Object.assign(node, { star: true, argument: node.argument.argument })
        : node;
    case "VariableDeclaration":
      if (!node.declarations.every(({ init }) => isStar(init))) return node;
      for (const declarator of node.declarations) declarator.init = (declarator.init as Star).argument;
      return Object.assign(node, { star: true });
    case "ForOfStatement":
      return withAnd(node);
    default:
      return node;
  }
}

function bodyOf({ right }: t.BinaryExpression): t.BlockStatement | undefined {
  if (right.type !== "ArrowFunctionExpression" || !right.async) return undefined;
  return right.body.type === "BlockStatement" ? right.body : undefined;
}

/** If a plugin has added to the function, it stays one that returns a block, which means the same. */
function withModifier(node: t.FunctionDeclaration | t.FunctionExpression): t.Node {
  const { body: statements, directives } = node.body;
  const block =
    statements.length === 1 && statements[0].type === "ReturnStatement" ? statements[0].argument : null;
  if (!marksOf(block).isFunctionBody || node.async || node.generator) return node;
  const body = bodyOf(block as t.BinaryExpression);
  const modifier = (block as t.BinaryExpression).left;
  return body ? Object.assign(node, { modifier, body: { ...body, directives } }) : node;
}

function withAnd(node: t.ForOfStatement): t.Node {
  const { left, right } = node;
  if (!isStar(right) || left.type !== "VariableDeclaration") return node;
  const [declarator] = left.declarations;
  if (declarator.id.type !== "ArrayPattern" || right.argument.type !== "ArrayExpression") return node;
  const [input, ...inputs] = right.argument.elements;
  const [target, ...targets] = declarator.id.elements;
  if (inputs.length !== targets.length) return node;
  declarator.id = target as t.Identifier;
  const and = targets.map((id, index) => ({ type: "VariableDeclarator", id, init: inputs[index] }));
  return Object.assign(node, { right: input, and });
}
