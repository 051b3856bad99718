// A few rules refuse every node type but those that they list. Where they look, our node goes inside a
// node of a listed type.
import type * as t from "@babel/types";
import { opensFrame, visitChildren } from "@pipe-adverbs/parser/meaning";
import { become, countWhile, type HostNode, type Range } from "@pipe-adverbs/stand-in";

export function disguiseOperands(node: HostNode, tokens: HostNode[]): void {
  if (node.superClass) disguiseSuperClass(node.superClass, tokens);
  if (/^Expression|^ExportDefault/.test(node.type))
    disguiseStart(node.expression ?? node.declaration, tokens);
  if (/^JSX(Spread)?Attribute$/.test(node.type)) disguiseInAttribute(node);
  // `no-throw-literal` and `prefer-promise-reject-errors` believe that a chain may give an error.
  if (node.type === "ThrowStatement") wrapInChain(node.argument);
  const isReject = node.type === "CallExpression" && (node.callee.property ?? node.callee).name === "reject";
  if (isReject) wrapInChain(node.arguments[0]);
}

function isOurs(node: HostNode | undefined): boolean {
  return ["PipeExpression", "TopicReference", "ContextBlock", "ContextFunction"].includes(node?.type ?? "");
}

/**
 * Some tokens cannot start a statement, and rules know them by their text. `semi` must keep the semicolon
 * before a topic, as before a regular expression, and `no-extra-parens` those around a context function.
 */
function disguiseStart(expression: HostNode, tokens: HostNode[]): void {
  const [start] = expression.range;
  const token = tokens[countWhile(tokens, ({ range }) => range[0] < start)];
  if (token.type === "Identifier" && /^[%^]/.test(token.value)) token.value = `/${token.value}/`;
  if (token.value === "@" && !expression.type.endsWith("Declaration"))
    Object.assign(token, { type: "Keyword", value: "function" });
}

/**
 * The React and accessibility rules read an attribute with jsx-ast-utils, which prints a complaint for each
 * node that it does not know. But it looks past one node that has an `expression`, so ours get a hidden one.
 */
function disguiseInAttribute(node: HostNode): void {
  visitChildren(node as t.Node, (found, key) => {
    const child = found as HostNode;
    if (opensFrame(node as t.Node, key) || (node.type === "ChainExpression" && isOurs(child))) return;
    if (!isOurs(child)) return disguiseInAttribute(child);
    // Inside a cast, a chain would let `no-extra-parens` remove the parentheses that a pipeline needs.
    const isCastPipeline = child.type === "PipeExpression" && node.type !== "JSXExpressionContainer";
    const needsChain = key === "expression" && !isCastPipeline;
    if (needsChain) wrapInChain(child);
    const ours = needsChain ? child.expression : child;
    const value = { type: "Identifier", name: "value", range: ours.range };
    if (!ours.expression) Object.defineProperty(ours, "expression", { value, configurable: true });
  });
}

function wrapInChain(node: HostNode | undefined): void {
  if (node && isOurs(node))
    become(node, { type: "ChainExpression", expression: { ...node }, range: node.range });
}

/** Lets `constructor-super` take our node for a constructor. A chain would trip `no-unsafe-optional-chaining`. */
function disguiseSuperClass(node: HostNode, tokens: HostNode[]): void {
  if (!isOurs(node)) return;
  // A pipeline's parentheses go inside too, or `no-extra-parens` would remove them.
  const range = node.type === "PipeExpression" ? withTokensAround(node.range, tokens) : node.range;
  become(node, { type: "Identifier", name: "pipeline", decorators: [], disguised: { ...node }, range });
}

function withTokensAround([start, end]: Range, tokens: HostNode[]): Range {
  const before = tokens.findLast(({ range }) => range[0] < start)!;
  const after = tokens.find(({ range }) => range[1] > end)!;
  return [before.range[0], after.range[1]];
}
