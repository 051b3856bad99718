// The shape that a context block has for ESLint's rules. The modifier decides what an operation does,
// so operations get node types of our own, and no rule takes one for the function's `return` or `await`.
// An `await` inside an expression keeps its type, from which rules know where it needs parentheses.
import type * as t from "@babel/types";
import { awaitIn, innerStatements, isOperation, yieldIn } from "@pipe-adverbs/parser/internal";
import { rebindsThis, visitChildren } from "@pipe-adverbs/parser/meaning";
import { become, countWhile, type HostNode } from "@pipe-adverbs/stand-in";

export function withBlockKeys(keys: Record<string, string[]>): Record<string, string[]> {
  return {
    ...keys,
    ContextBlock: ["modifier", "captures", "body"],
    ContextFunction: ["expression"],
    ContextStatement: ["argument"],
    ContextAwait: ["argument"],
    FunctionDeclaration: ["modifier", ...keys.FunctionDeclaration],
    FunctionExpression: ["modifier", ...keys.FunctionExpression],
    VariableDeclarator: [...keys.VariableDeclarator, "input"],
  };
}

/**
 * The body is a `StaticBlock`, the one node with a code path of its own that rules do not take for a
 * function. Rules expect one token, `static`, before its brace, so it starts at the modifier's last token.
 */
export function buildBlock(
  node: HostNode,
  modifier: HostNode,
  closure: HostNode,
  tokens: HostNode[],
): HostNode {
  const { body: statements, range } = closure.body;
  const captures = capturesIn(closure.body);
  disguiseOperations(closure.body);
  const [start] = tokens[countWhile(tokens, (token) => token.range[0] < range[0]) - 1].range;
  become(closure, { type: "StaticBlock", body: statements, range: [start, range[1]] });
  const body = statements.length > 0 ? closure : null;
  return become(node, { type: "ContextBlock", modifier, captures, body, range: node.range });
}

/** Copies of a block's `this` and `super`. Rules look for those of a method, but not inside a `StaticBlock`. */
function capturesIn(node: HostNode): HostNode[] {
  const { type, range } = node;
  const captures = type === "ThisExpression" || type === "Super" ? [{ type, range }] : [];
  visitChildren(node as t.Node, (child, key) => {
    // The body of a named step has `params`, but it is no function.
    const isOwn = type === "PipeNamedBody" || !rebindsThis(node as t.Node, key);
    if (isOwn) captures.push(...capturesIn(child as HostNode));
  });
  return captures;
}

export function isContextFunction({ type, modifier }: HostNode): boolean {
  return Boolean(modifier) && type.startsWith("Function");
}

/** The block or context function whose statements hold `node`, with no other function between the two. */
export function blockAround(node: HostNode): HostNode | undefined {
  for (let inner = node; inner.parent; inner = inner.parent) {
    const { parent } = inner;
    if (parent.modifier && parent.body === inner) return parent;
    if (parent.type !== "PipeNamedBody" && "params" in parent) return undefined;
  }
  return undefined;
}

export function buildFunction(node: HostNode, modifier: HostNode, closure: HostNode): HostNode {
  node.modifier = modifier;
  node.body = become(closure, { ...closure.body });
  disguiseOperations(node.body);
  // With `async` neither `true` nor `false`, no fix adds that keyword.
  delete node.async;
  // Without a wrapper, a fix would make a callback into an arrow, or a property's value into a method.
  return node.type === "FunctionExpression"
    ? { type: "ContextFunction", expression: node, range: node.range }
    : node;
}

function disguiseOperations(statement: HostNode): void {
  const node = statement as unknown as t.Node;
  for (const inner of innerStatements(node)) disguiseOperations(inner as unknown as HostNode);
  // A lone declaration gets no wrapper, or `curly` would remove the braces that it needs.
  const lists = statement.cases?.map(({ consequent }: HostNode) => consequent) ?? [statement.body];
  for (const list of lists) if (list?.length > 1) list.splice(0, Infinity, ...list.map(setApart));
  const head = statement.left ?? statement.init;
  if (head?.star) moveInputs(head);
  if (!isOperation(node)) return;

  const { type, range, expression } = statement;
  const pause = (awaitIn(node) ?? yieldIn(node)) as HostNode | undefined;
  const operation = (keyword: string, argument: HostNode | null) =>
    become(statement, { type: "ContextStatement", keyword, argument, range });
  if (pause && pause === expression) {
    operation(
      pause.type === "AwaitExpression" ? "await" : pause.delegate ? "yield*" : "yield",
      pause.argument,
    );
    return;
  }
  if (pause) pause.type = "ContextAwait";
  if (type === "ReturnStatement") operation(statement.keyword ?? "return", statement.argument);
  if (type === "VariableDeclaration" && statement.star) moveInputs(statement);
}

/** A fix may join declarations that are neighbours, which would put an operation where none can be. */
function setApart(statement: HostNode): HostNode {
  const { type, star, declarations, range } = statement;
  const binds = type === "VariableDeclaration" && (star || declarations[0].init?.type === "ContextAwait");
  return binds
    ? { type: "ContextStatement", keyword: star ? "=*" : "await", argument: statement, range }
    : statement;
}

/** Takes away each `init`, since `=*` gives a name not its input but what comes out of it, as `for…of` does. */
function moveInputs({ declarations }: HostNode): void {
  for (const declarator of declarations) Object.assign(declarator, { input: declarator.init, init: null });
}
