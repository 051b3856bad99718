// Finds the loops and spreads that may be merged with the pipeline that they read.
import type { NodePath } from "@babel/core";
import * as t from "@babel/types";
import { partsOf } from "@pipe-adverbs/babel-plugin-syntax/internal";
import { isPipeStep } from "@pipe-adverbs/parser";
import { marksOf, namesProperty, unwrap } from "@pipe-adverbs/parser/meaning";

/** For each such loop or spread, the labels before it. */
export type Loopable = Map<t.ForOfStatement | t.SpreadElement, string[]>;

export function noteConsumer(path: NodePath, loopable: Loopable): void {
  if (path.isSpreadElement()) {
    if (!t.isObjectExpression(path.parent)) loopable.set(path.node, []);
  } else if (path.isForOfStatement() && isPipeStep(unwrap(path.node.right))) {
    // A do expression's value may come from its last loop.
    const isInDo = path.findParent(({ node }) => t.isDoExpression(node) && !marksOf(node).bindsStepName);
    if (!isInDo && !readsOwnVariable(path) && !meetsStepNames(path)) loopable.set(path.node, labelsOf(path));
  }
}

function labelsOf({ parentPath }: NodePath): string[] {
  return parentPath!.isLabeledStatement() ? [parentPath.node.label.name, ...labelsOf(parentPath)] : [];
}

/** In `for (const x of f(x))`, the second `x` is the loop's own, and throws. */
function readsOwnVariable(loop: NodePath<t.ForOfStatement>): boolean {
  const right = loop.get("right");
  return Object.values(loop.scope.bindings)
    .flatMap(({ referencePaths, constantViolations }) => [...referencePaths, ...constantViolations])
    .some((use) => use.find(({ node }) => node === right.node));
}

/** The loop's body moves into the scope of the steps' names, which must not hide any that it uses. */
function meetsStepNames(loop: NodePath<t.ForOfStatement>): boolean {
  const names = new Set(["eval", ...stepNames(loop.node.right)]);
  let found = false;
  loop.traverse({
    enter(path) {
      const { node, parent, key } = path;
      if (node === loop.node.right) return path.skip();
      if (!t.isIdentifier(node) && !t.isJSXIdentifier(node)) return;
      if (!names.has(node.name) || namesProperty(parent, String(key))) return;
      const binding = path.scope.getBinding(node.name);
      const isInside = binding?.scope.path.find((outer) => outer.node === loop.node);
      // Outside strict mode, a function in a block is a variable of the function around it too.
      found ||= !isInside || binding!.path.isFunctionDeclaration();
    },
  });
  return found;
}

function stepNames(node: t.Node): string[] {
  const step = unwrap(node);
  if (!isPipeStep(step)) return [];
  const { binding, body } = partsOf(step);
  return [...Object.keys(binding ? t.getBindingIdentifiers(binding) : {}), ...stepNames(body)];
}
