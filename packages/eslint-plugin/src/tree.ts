// The shape that a pipeline has for ESLint's rules. They know nothing of these node types, so they
// assume nothing of a pipeline's value and keep the parentheses around it.
import { Lines, replaceNodes } from "@pipe-adverbs/stand-in";
import type { HostNode, HostStep, Range, StandIn } from "@pipe-adverbs/stand-in";
import { restoreTokens } from "./tokens";

export function withPipeKeys(keys: Record<string, string[]>): Record<string, string[]> {
  return {
    ...keys,
    PipeExpression: ["input", "adverb", "body"],
    PipeNamedBody: ["params", "body"],
    Identifier: [...keys.Identifier, "pipeline"],
  };
}

/** Rewrites the stand-in's tree in place, and returns every `PipeExpression`. */
export function restorePipes(ast: HostNode, standIn: StandIn): HostNode[] {
  const tokens = restoreTokens(ast.tokens.splice(0), standIn);
  standIn.restore(ast, {
    pipeline: (node, input, steps) => become(node, buildSteps(input, steps, node.range[1])),
    topic: (node) => become(node, identifier(standIn.original.slice(...node.range), node.range)),
    other: (node) => disguiseOperand(node, tokens),
  });
  ast.tokens = tokens;

  const lines = new Lines(standIn.original);
  const steps: HostNode[] = [];
  replaceNodes(ast, (node) => {
    node.loc = { start: lines.positionAt(node.range[0]), end: lines.positionAt(node.range[1]) };
    if (node.type === "PipeExpression") steps.push(node);
    return node;
  });
  return steps;
}

function buildSteps(input: HostNode, [step, ...rest]: HostStep[], end: number): HostNode {
  const { adverb, colon, binder, inputStart } = step;
  let body = rest.length > 0 ? buildSteps(step.body, rest, end) : step.body;
  if (binder) {
    const { params } = binder;
    body = become(binder, { type: "PipeNamedBody", params, body, range: [params[0].range[0], end] });
  }
  return { type: "PipeExpression", input, adverb, colon, body, range: [inputStart, end] };
}

/** Scopes and type information are keyed on the host's nodes, so each keeps its identity. */
function become(node: HostNode, fields: HostNode): HostNode {
  for (const key of Object.keys(node)) delete node[key];
  return Object.assign(node, fields);
}

function identifier(name: string, range: Range): HostNode {
  return { type: "Identifier", name, decorators: [], range };
}

/**
 * `constructor-super`, `no-throw-literal` and `prefer-promise-reject-errors` refuse every node type
 * but those they list. Where they look, a pipeline goes inside an identifier, which may be anything.
 */
function disguiseOperand(node: HostNode, tokens: HostNode[]): void {
  const isReject = node.type === "CallExpression" && (node.callee.property ?? node.callee).name === "reject";
  const operand = isReject
    ? node.arguments[0]
    : node.type === "ThrowStatement"
      ? node.argument
      : node.superClass;
  if (operand?.type !== "PipeExpression") return;
  const pipeline = { ...operand };
  become(operand, { ...identifier("pipeline", operand.range), pipeline });
  if (operand !== node.superClass) return;
  // The parentheses go inside too, or `no-extra-parens` would remove them.
  const open = tokens.findLast(({ range }) => range[0] < pipeline.range[0])!;
  const close = tokens.find(({ range }) => range[1] > pipeline.range[1])!;
  operand.range = [open.range[0], close.range[1]];
}
