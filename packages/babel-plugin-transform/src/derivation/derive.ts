// Gives the file's own adverbs a pausable form. It goes on the function itself, so it follows the value.
import type { BabelFile, NodePath } from "@babel/core";
import * as t from "@babel/types";
import { marksOf, staticKey } from "@pipe-adverbs/parser/meaning";
import type { Facts } from "../analysis/analyze";
import { insertStatements } from "../comments/insert";
import { uncounted } from "../comments/kinds";
import { keepingLexicalScope } from "../lexical";
import { assign, dot, runtimeExport, withWrappers } from "../nodes";
import { bodyCalls } from "./body-calls";
import { findCandidates } from "./candidates";
import { pausableCopy } from "./copy";
import { isInstrumented, servedByForm } from "./coverage";

/** Adds the pausable forms that the file needs, and gives whether there were any. */
export function derivePausableForms(facts: Facts, file: BabelFile): boolean {
  const derivable = [...findCandidates(facts)]
    .map((path) => ({ path, calls: bodyCalls(path, facts) }))
    .filter(({ calls }) => calls.length > 0);

  const isShared = isInstrumented(file);
  // Innermost first, so that the copy of a function holds the forms of those inside it.
  derivable.sort((a, b) => b.path.getAncestry().length - a.path.getAncestry().length);
  for (const { path, calls } of derivable) {
    const copy = pausableCopy(path.node, calls);
    // A declaration's form stands elsewhere in the block, out of reach of a hint on the declaration.
    copy.leadingComments = facts.hints.before(t.isExportDeclaration(path.parent) ? path.parent : path.node);
    if (isShared) uncounted(path.node);
    const inConstructor = path.findParent((parent) => parent.isClassMethod({ kind: "constructor" })) !== null;
    const form = path.isArrowFunctionExpression()
      ? keepingLexicalScope(copy, facts.names.like, inConstructor)
      : copy;
    attach(path, form, isShared);
  }
  return derivable.length > 0;
}

function withPausable(adverb: t.Expression, form: t.Expression): t.Expression {
  return t.callExpression(runtimeExport("withPausable"), [adverb, form]);
}

export function isWithPausable(call: t.CallExpression): boolean {
  return marksOf(call.callee).runtimeExport === "withPausable";
}

/** @param isShared Whether the form serves plain calls too. See coverage.ts. */
function attach(path: NodePath<t.Function>, form: t.Expression, isShared: boolean): void {
  const { node } = path;
  const withForm = (adverb: t.Expression): t.Expression =>
    isShared ? servedByForm(withPausable(adverb, form)) : withPausable(adverb, form);
  const nameWithForm = (name: string): t.Expression =>
    isShared ? assign(name, withForm(t.identifier(name))) : withForm(t.identifier(name));

  if (t.isFunctionDeclaration(node)) {
    // A declaration is hoisted, so its form must be too.
    const block = path.getStatementParent()!.parent as t.BlockStatement;
    insertStatements(block, 0, [t.expressionStatement(nameWithForm(node.id!.name))]);
  } else if (t.isObjectMethod(node)) {
    const method = member(t.objectExpression([node]), staticKey(node.key, node.computed)!);
    replace(path, t.objectProperty(t.cloneNode(node.key), withForm(method)));
  } else if (t.isFunctionExpression(node) && node.id) {
    // The form, too, may use the name that only the function itself can see.
    const { name } = node.id;
    const binder = t.arrowFunctionExpression([t.identifier(name)], nameWithForm(name));
    replace(path, t.callExpression(binder, [node]));
  } else {
    replace(path, withForm(keepingName(path as NodePath<t.Expression>)));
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
