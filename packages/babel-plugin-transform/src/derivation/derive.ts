// Gives the file's own adverbs a pausable form. It goes on the function itself, so it follows the value.
import type { NodePath } from "@babel/core";
import * as t from "@babel/types";
import type { Facts } from "../analysis/analyze";
import { keepingLexicalScope } from "../lexical";
import { dot, staticKey, withWrappers } from "../nodes";
import { bodyCalls } from "./body-calls";
import { findCandidates } from "./candidates";
import { pausableCopy } from "./copy";

/** Returns whether it changed the tree. */
export function derivePausableForms(facts: Facts): boolean {
  const derivable = [...findCandidates(facts)]
    .map((path) => ({ path, calls: bodyCalls(path, facts) }))
    .filter(({ calls }) => calls.length > 0);

  // Innermost first, so that the copy of a function holds the forms of those inside it.
  derivable.sort((a, b) => b.path.getAncestry().length - a.path.getAncestry().length);
  for (const { path, calls } of derivable) {
    const copy = pausableCopy(path.node, calls);
    const inConstructor = path.findParent((parent) => parent.isClassMethod({ kind: "constructor" })) !== null;
    attach(
      path,
      path.isArrowFunctionExpression() ? keepingLexicalScope(copy, facts.freeName, inConstructor) : copy,
    );
  }
  return derivable.length > 0;
}

/** A stand-in for a call of the runtime's `withPausable`, which lowering completes. */
function withPausable(adverb: t.Expression, form: t.Expression): t.Expression {
  return { ...t.callExpression(t.nullLiteral(), [adverb, form]), extra: { isWithPausable: true } };
}

export function isWithPausable(call: t.CallExpression): boolean {
  return call.extra?.isWithPausable === true;
}

function attach(path: NodePath<t.Function>, form: t.Expression): void {
  const { node } = path;
  if (t.isFunctionDeclaration(node)) {
    // A declaration is hoisted, so its form must be too.
    const statements = path.getStatementParent()!.container as t.Statement[];
    statements.unshift(t.expressionStatement(withPausable(t.identifier(node.id!.name), form)));
  } else if (t.isObjectMethod(node)) {
    const method = member(t.objectExpression([node]), staticKey(node.key, node.computed)!);
    replace(path, t.objectProperty(t.cloneNode(node.key), withPausable(method, form)));
  } else if (t.isFunctionExpression(node) && node.id) {
    // The form, too, may use the name that only the function itself can see.
    const { name } = node.id;
    const binder = t.arrowFunctionExpression([t.identifier(name)], withPausable(t.identifier(name), form));
    replace(path, t.callExpression(binder, [node]));
  } else {
    replace(path, withPausable(keepingName(path as NodePath<t.Expression>), form));
  }
}

/** As an argument, a function would lose the name that its place gives it. `{ name: fn }.name` keeps it. */
function keepingName(path: NodePath<t.Expression>): t.Expression {
  const { parent } = withWrappers(path);
  const name = t.isVariableDeclarator(parent)
    ? staticKey(parent.id, false)
    : t.isObjectProperty(parent) && staticKey(parent.key, parent.computed);
  if (!name) return path.node;
  const key = t.isValidIdentifier(name, false) ? t.identifier(name) : t.stringLiteral(name);
  return member(t.objectExpression([t.objectProperty(key, path.node)]), name);
}

function member(object: t.Expression, name: string): t.Expression {
  return t.isValidIdentifier(name, false)
    ? dot(object, name)
    : t.memberExpression(object, t.stringLiteral(name), true);
}

/** Unlike Babel's `replaceWith`, this queues no visit and touches no scope. */
function replace({ container, key }: NodePath, node: t.Node): void {
  (container as unknown as Record<string, t.Node>)[key!] = node;
}
