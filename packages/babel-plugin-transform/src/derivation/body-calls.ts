// Decides whether a function's pausable form can be derived.
import type { NodePath } from "@babel/core";
import * as t from "@babel/types";
import { isPipeStep } from "@pipe-adverbs/parser";
import {
  isCall,
  marksOf,
  namesProperty,
  opensFrame,
  rebindsThis,
  visitChildren,
} from "@pipe-adverbs/parser/meaning";
import type { Facts } from "../analysis/analyze";
import { runsBodyAtOnce } from "../analysis/adverbs";
import { withWrappers } from "../nodes";

/** The function's calls of its `body` parameter. None if it does anything else with it. */
export function bodyCalls(path: NodePath<t.Function>, facts: Facts): t.Node[] {
  const { node } = path;
  if (node.async || node.generator || !canCarryForm(path) || hasHiddenAccess(node)) return [];
  const [input, parameter] = node.params.filter((param) => !t.isIdentifier(param, { name: "this" }));
  const name = t.isAssignmentPattern(parameter) ? parameter.left : parameter;
  const binding = input && t.isIdentifier(name) ? path.scope.getOwnBinding(name.name) : undefined;
  if (!binding?.constant) return [];

  // A type such as `ReturnType<typeof body>` does nothing with it.
  const uses = binding.referencePaths.filter(({ parent }) => !t.isTSTypeQuery(parent));
  const callees = uses.map(withWrappers);
  const isDirect = (callee: NodePath): boolean =>
    callee.key === "callee" && isCall(callee.parent) && runsInFrameOf(node, callee, facts);
  return callees.every(isDirect) ? callees.map(({ parent }) => parent) : [];
}

/** A declaration's form goes at the top of its block, and needs the function's name. */
function canCarryForm(path: NodePath<t.Function>): boolean {
  if (!path.isFunctionDeclaration()) return true;
  const statement = path.getStatementParent()!;
  return (
    Boolean(path.node.id) &&
    statement.listKey === "body" &&
    (statement === path || path.key === "declaration")
  );
}

/**
 * `arguments` and `eval` can reach `body` unseen, `super` works only in the original method, and a
 * script's variable named `yield` means something else in a generator.
 */
function hasHiddenAccess(owner: t.Function): boolean {
  const isArrow = t.isArrowFunctionExpression(owner);
  let found = false;
  function search(node: t.Node, isOwn: boolean): void {
    found ||= t.isIdentifier(node) && (node.name === "eval" || node.name === "yield");
    found ||= isOwn && (t.isSuper(node) || t.isIdentifier(node, { name: "arguments" }));
    visitChildren(node, (child, key) => {
      if (t.isIdentifier(child) && namesProperty(node, key)) return;
      search(child, isOwn && (node === owner || !rebindsThis(node, key)));
    });
  }
  search(owner, !isArrow);
  return found;
}

function runsInFrameOf(owner: t.Function, use: NodePath, { adverbs }: Facts): boolean {
  const boundary = use.find(({ parent, key, listKey }) => {
    if (isPipeStep(parent)) return key === "right" && !runsBodyAtOnce(adverbs.get(parent));
    return opensFrame(parent, listKey ?? String(key));
  })!;
  // A step's pattern, like a parameter, cannot hold a `yield`.
  const inStepPattern = use.find(({ key, parentPath }) => key === "id" && isStepName(parentPath!));
  return boundary.parent === owner && boundary.key === "body" && !inStepPattern?.isDescendant(boundary);
}

function isStepName(declarator: NodePath): boolean {
  return Boolean(marksOf(declarator.parentPath?.parentPath?.parent).bindsStepName);
}
