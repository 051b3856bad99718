import type { HostNode } from "@pipe-adverbs/stand-in";
import type { Rule, SourceCode } from "eslint";
import { modifierOf } from "../names";
import { dropperOf } from "./dropped";

const FIX = "Check the result, return it, or pass it on with `do*` in a block. To ignore it, write `void`.";

export const noUnusedResult: Rule.RuleModule = {
  meta: {
    type: "problem",
    docs: {
      description: "Disallow dropping the result of a `Result` or `AsyncResult` block",
      recommended: true,
    },
    schema: [],
    messages: {
      block: `Nothing reads the result of this block, so a failure would be lost. ${FIX}`,
      call: `Nothing reads the result of \`{{name}}\`, so a failure would be lost. ${FIX}`,
    },
  },
  create(context) {
    return {
      "ContextBlock, :function[modifier]"(block: HostNode) {
        if (!modifierOf(block)?.unwrapsResults) return;
        if (block.type === "ContextBlock" && isLost(block))
          context.report({ node: block.modifier, messageId: "block" });
        for (const { callee } of callsGiving(block, context.sourceCode).filter(isLost))
          context.report({ node: callee, messageId: "call", data: { name: callee.name } });
      },
    };
  },
};

function isLost(node: HostNode): boolean {
  const dropper = dropperOf(node);
  return dropper !== undefined && dropper.operator !== "void";
}

/** The file's calls by name of a context function, or of an arrow function whose body is the block. */
function callsGiving(block: HostNode, source: SourceCode): HostNode[] {
  const { parent } = block;
  const isValue = parent.type === "ContextFunction" || (parent.body === block && "params" in parent);
  const declaration = isValue ? parent.parent : block;
  const isFixed = isValue ? declaration.parent?.kind === "const" : block.type === "FunctionDeclaration";
  if (!isFixed || declaration.id?.type !== "Identifier") return [];
  const [variable] = source.getDeclaredVariables(declaration as Rule.Node);
  return variable.references
    .map(({ identifier }) => identifier as HostNode)
    .filter((name) => name.parent.type === "CallExpression" && name.parent.callee === name)
    .map((name) => name.parent);
}
