// A few rules refuse every node type but those that they list. Where they look, our node goes inside a
// node of a listed type.
import { become, countWhile, type HostNode, type Range } from "@pipe-adverbs/stand-in";

export function disguiseOperands(node: HostNode, tokens: HostNode[]): void {
  if (node.superClass) disguiseSuperClass(node.superClass, tokens);
  if (/^Expression|^ExportDefault/.test(node.type))
    disguiseStart(node.expression ?? node.declaration, tokens);
  if (node.type === "ThrowStatement") disguiseError(node.argument);
  const isReject = node.type === "CallExpression" && (node.callee.property ?? node.callee).name === "reject";
  if (isReject) disguiseError(node.arguments[0]);
}

function isOurs(node: HostNode | undefined): node is HostNode {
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

/** Keeps `no-throw-literal` and `prefer-promise-reject-errors` from saying that our node can be no error. */
function disguiseError(node: HostNode | undefined): void {
  if (isOurs(node)) become(node, { type: "ChainExpression", expression: { ...node }, range: node.range });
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
