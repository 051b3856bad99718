// Linters let only a component or a hook call one of React's hooks, and know both by their names.
import * as t from "@babel/types";
import { findNode, isMember, opensFrame, rebindsThis } from "@pipe-adverbs/parser/meaning";
import { parameterName, type Spot } from "./spot";

const HOOK_NAME = /^use($|[A-Z\d])/;

export function isHook(callee: t.Node): boolean {
  const name = t.isFunctionExpression(callee) ? callee.id : isMember(callee) ? callee.property : callee;
  return t.isIdentifier(name) && HOOK_NAME.test(name.name);
}

const isHookCall = (node: t.Node): boolean => t.isCallExpression(node) && isHook(node.callee);

export const callsHook = (root: t.Node): boolean => findNode(root, isHookCall, opensFrame) !== undefined;

const seesThis = (node: t.Node): boolean =>
  /^(ThisExpression|Super|MetaProperty)$/.test(node.type) ||
  ("name" in node && /^(this|arguments|eval)$/.test(node.name as string));

/** Calls an arrow of ours where it stands. For a linter's sake, one that calls a hook becomes a hook itself. */
export function callAtOnce(arrow: t.ArrowFunctionExpression, args: t.Expression[], spot: Spot): t.Expression {
  const { params, body } = arrow;
  if (!spot.job.keepsLines || !callsHook(body) || findNode(arrow, seesThis, rebindsThis))
    return t.callExpression(arrow, args);
  const block = t.isExpression(body) ? t.blockStatement([t.returnStatement(body)]) : body;
  const hook = t.functionExpression(t.identifier(parameterName("useStep", spot)), params, block);
  return t.callExpression(hook, args);
}
