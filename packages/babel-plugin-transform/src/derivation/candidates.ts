// Finds the functions that may turn up as the adverb of a suspending step.
import type { NodePath } from "@babel/core";
import * as t from "@babel/types";
import { isCall, isMember, staticKey } from "@pipe-adverbs/parser/meaning";
import type { Facts } from "../analysis/analyze";
import { unwrapPath } from "../nodes";

export function findCandidates({ adverbs, bodies }: Facts): Set<NodePath<t.Function>> {
  const suspending = [...adverbs].filter(([step]) => bodies.get(step)!.suspends).map(([, adverb]) => adverb);
  const values = suspending.flatMap(({ path }) => valuesOf(path, new Set()));

  // An adverb that is not known for certain may be any function that the file passes around.
  const unknown = suspending.find(({ traits, isFunction }) => !traits && !isFunction);
  unknown?.path.scope.getProgramParent().path.traverse({
    Expression(path) {
      const isRead = isMember(path.node) || (path as NodePath).isReferencedIdentifier();
      const isPassed = isRead && path.key !== "callee" && !t.isExportSpecifier(path.parent);
      if (isPassed) values.push(...valuesOf(path, new Set()));
    },
  });
  return new Set(values.filter((path) => path.isFunction()));
}

/** The expressions and function declarations that `start` may evaluate to. */
function valuesOf(start: NodePath, seen: Set<t.Node>): NodePath[] {
  const path = unwrapPath(start);
  const { node } = path;
  if (!node || seen.has(node)) return [];
  seen.add(node);
  const follow = (next: NodePath): NodePath[] => valuesOf(next, seen);
  const valuesAt = (key: string): NodePath[] => follow(path.get(key) as NodePath);

  if (t.isIdentifier(node)) {
    const binding = path.scope.getBinding(node.name);
    if (!binding?.constant) return [];
    if (binding.path.isFunction()) return binding.kind === "param" ? [] : [binding.path];
    const isSimple =
      binding.path.isVariableDeclarator() && binding.path.node.init && t.isIdentifier(binding.path.node.id);
    return isSimple ? follow(binding.path.get("init") as NodePath) : [];
  }
  if (t.isConditionalExpression(node)) return ["consequent", "alternate"].flatMap(valuesAt);
  if (t.isLogicalExpression(node)) return ["left", "right"].flatMap(valuesAt);
  if (isCall(node)) return valuesAt("callee").flatMap(returnedBy).flatMap(follow);
  if (isMember(node)) {
    const key = staticKey(node.property, node.computed);
    return valuesAt("object")
      .flatMap((object) => membersOf(object, key))
      .flatMap(follow);
  }
  return [path];
}

export function returnedBy(path: NodePath): NodePath[] {
  if (!path.isFunction()) return [];
  if (!t.isBlockStatement(path.node.body)) return [path.get("body") as NodePath];
  const returned: NodePath[] = [];
  path.traverse({
    Function: (inner) => inner.skip(),
    ReturnStatement: (statement) =>
      void (statement.node.argument && returned.push(statement.get("argument") as NodePath)),
  });
  return returned;
}

/** The values in an object or array literal that `key` may pick. A computed key is undefined, and picks any. */
function membersOf(object: NodePath, key: string | undefined): NodePath[] {
  if (object.isArrayExpression()) return object.get("elements").filter(({ node }) => node) as NodePath[];
  if (!object.isObjectExpression()) return [];
  return object.get("properties").flatMap((property): NodePath[] => {
    const { node } = property;
    const name = t.isSpreadElement(node) ? undefined : staticKey(node.key, node.computed);
    if (name === undefined || (key !== undefined && name !== key)) return [];
    if (t.isObjectProperty(node)) return [property.get("value") as NodePath];
    return t.isObjectMethod(node, { kind: "method" }) ? [property] : [];
  });
}
