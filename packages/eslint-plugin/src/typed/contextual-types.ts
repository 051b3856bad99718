// Keeps `no-unnecessary-type-assertion` from removing an assertion that the type of a topic depends on.
import type { HostNode } from "@pipe-adverbs/stand-in";
import type ts from "typescript";
import { isStep, ownerOf } from "../steps";

const ASSERTION = /^TS(AsExpression|NonNullExpression|TypeAssertion)$/;

const OPERATION = /^(ContextStatement|ContextAwait|ForOfStatement)$/;

/** Nodes that decide by themselves what type they expect of a part, whatever the code around them expects. */
const OWN_CONTEXT = /Statement$|Declarat|^(Assignment|Call|New)Expression$/;

/**
 * What a step expects of its input and its body is inferred from them, and so is what a block expects of
 * an operand. An assertion there seems to give no more than is expected, though types would change without it.
 */
export function hidingInferredContext(
  program: ts.Program,
  originalOf: (node: ts.Node) => HostNode | undefined,
): ts.Program {
  const checker = program.getTypeChecker();
  const hiding: ts.TypeChecker = {
    ...checker,
    getContextualType(twin, ...rest) {
      const node = originalOf(twin);
      const isHidden = node && ASSERTION.test(node.type) && feedsInference(node);
      return isHidden ? undefined : checker.getContextualType(twin, ...rest);
    },
  };
  return { ...program, getTypeChecker: () => hiding };
}

function feedsInference(node: HostNode): boolean {
  const { parent } = node;
  if (isStep(parent) && (parent.adverb || !ownerOf(node))) return true;
  if (OPERATION.test(parent.type) || (parent.type === "VariableDeclarator" && parent.input === node))
    return true;
  if (parent.type === "ReturnStatement") return feedsInference(functionAround(parent));
  return !OWN_CONTEXT.test(parent.type) && Boolean(parent.parent) && feedsInference(parent);
}

/** A CommonJS file may return from its top level, where the statement stands for itself. */
function functionAround(node: HostNode): HostNode {
  return /Function/.test(node.type) || node.parent.type === "Program" ? node : functionAround(node.parent);
}
