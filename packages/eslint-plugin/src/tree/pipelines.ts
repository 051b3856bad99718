// The shape that a pipeline has for ESLint's rules. Those know nothing of our node types, so they
// assume nothing of a pipeline's value and keep the parentheses around it.
import { Lines, become, replaceNodes } from "@pipe-adverbs/stand-in";
import type { HostNode, HostStep, StandIn } from "@pipe-adverbs/stand-in";
import type { SourceCode } from "eslint";
import { buildBlock, buildFunction, withBlockKeys } from "./blocks";
import { disguiseOperands } from "./disguises";
import { restoreTokens } from "./tokens";

/** By its body, the closure of a step without a name. It is outside the tree, as the `block` of a scope. */
const unnamedClosures = new WeakMap<HostNode, HostNode>();

/** The node that owns the scope of an adverb's body, or of a block. */
export function closureOf({ body }: HostNode): HostNode {
  return unnamedClosures.get(body) ?? body;
}

export function withPipeKeys(keys: Record<string, string[]>): Record<string, string[]> {
  return {
    ...withBlockKeys(keys),
    PipeExpression: ["input", "adverb", "body"],
    PipeNamedBody: ["params", "body"],
    TopicReference: [],
    Identifier: [...keys.Identifier, "disguised"],
  };
}

export function hasPipes({ visitorKeys }: SourceCode): boolean {
  return "PipeExpression" in (visitorKeys ?? {});
}

/** Rewrites the stand-in's tree in place, and returns every node that has an adverb or a modifier. */
export function restorePipes(ast: HostNode, standIn: StandIn): HostNode[] {
  const tokens = restoreTokens(ast.tokens.splice(0), standIn);
  standIn.restore(ast, {
    pipeline: (node, input, steps) => become(node, buildSteps(input, steps, node.range[1])),
    topic: (node) => become(node, { type: "TopicReference", range: node.range }),
    contextBlock: (node, modifier, closure) => buildBlock(node, modifier, closure, tokens),
    contextFunction: buildFunction,
    other: (node) => disguiseOperands(node, tokens),
  });
  ast.tokens = tokens;

  const lines = new Lines(standIn.original);
  const owners: HostNode[] = [];
  replaceNodes(ast, (node) => {
    node.loc = { start: lines.positionAt(node.range[0]), end: lines.positionAt(node.range[1]) };
    if (node.adverb || node.modifier) owners.push(node);
    return node;
  });
  for (const step of owners.filter(({ adverb }) => adverb)) {
    const { range, loc } = step.body;
    Object.assign(closureOf(step), { parent: step, range, loc });
  }
  return owners;
}

function buildSteps(input: HostNode, [step, ...rest]: HostStep[], end: number): HostNode {
  const { adverb, colon, binder, inputStart } = step;
  let body = rest.length > 0 ? buildSteps(step.body, rest, end) : step.body;
  const params = binder?.params;
  if (params?.length > 0) {
    body = become(binder!, { type: "PipeNamedBody", params, body, range: [params[0].range[0], end] });
  } else if (binder) {
    unnamedClosures.set(body, become(binder, { type: "PipeBody", params, body, range: body.range }));
  }
  return { type: "PipeExpression", input, adverb, colon, body, range: [inputStart, end] };
}
