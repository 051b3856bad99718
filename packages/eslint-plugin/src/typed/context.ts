import type { HostNode } from "@pipe-adverbs/stand-in";
import type ts from "typescript";
import { isStep, ownerOf } from "../steps";

const ASSERTION = /^TS(AsExpression|NonNullExpression|TypeAssertion)$/;

/** The type that these expect of a part does not come from the code around them. */
const OWN_CONTEXT = /Statement$|Declarat|^(Assignment|Call|New)Expression$/;

/**
 * What a step expects of its input and its body is inferred from them. An assertion there always
 * seems to give no more than is expected, though without it the topic or the result would change.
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
      const isHidden = node && ASSERTION.test(node.type) && feedsStep(node);
      return isHidden ? undefined : checker.getContextualType(twin, ...rest);
    },
  };
  return { ...program, getTypeChecker: () => hiding };
}

function feedsStep(node: HostNode): boolean {
  const { parent } = node;
  if (isStep(parent) && (parent.adverb || !ownerOf(node))) return true;
  return (parent.type === "ReturnStatement" || !OWN_CONTEXT.test(parent.type)) && feedsStep(parent);
}
