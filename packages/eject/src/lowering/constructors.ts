// TypeScript sets parameter properties after the constructor's `super(…);` statement, or first if it finds none.
import * as t from "@babel/types";
import { errorAt } from "@pipe-adverbs/babel-plugin-transform/internal";
import { isPipeStep } from "@pipe-adverbs/parser";
import { findNode, rebindsThis, withoutParentheses } from "@pipe-adverbs/parser/meaning";
import type { FileJob } from "./spot";

const isSuperCall = (node: t.Node): boolean => t.isCallExpression(node) && t.isSuper(node.callee);

/** Lowers a method, and throws if that leaves a `super(…)` where TypeScript would not look for it. */
export function keepingSuperCall(method: t.ClassMethod, { file }: FileJob, lower: () => void): void {
  const holdsCall = (node: t.Node): boolean =>
    isPipeStep(node) && Boolean(findNode(node, isSuperCall, rebindsThis));
  const hasProperties = method.params.some((parameter) => t.isTSParameterProperty(parameter));
  const step = hasProperties && findNode(method.body, holdsCall, rebindsThis);
  lower();
  const isStatement = (node: t.Node): boolean =>
    t.isExpressionStatement(node) && isSuperCall(withoutParentheses(node.expression));
  if (!step || method.body.body.some(isStatement)) return;
  const message =
    "With parameter properties, `super(…)` must be a statement of its own. Move it out of the pipeline.";
  throw errorAt(file, step, message);
}
