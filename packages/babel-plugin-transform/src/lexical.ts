// JavaScript has no arrow generators. This lets a generator see `this`, `arguments`, `super` and
// `new.target` as an arrow would: through `bind`, and through small arrows passed in from outside.
import { expression } from "@babel/template";
import * as t from "@babel/types";
import { inPlaceOf } from "@pipe-adverbs/babel-plugin-syntax/internal";
import {
  isCall,
  isMember,
  namesProperty,
  rebindsThis,
  unwrap,
  visitChildren,
} from "@pipe-adverbs/parser/meaning";
import { dot } from "./nodes";

const SOURCES = {
  outerThis: "() => this",
  outerArguments: "() => arguments",
  outerNewTarget: "() => new.target",
  outerSuperCall: "(...args) => super(...args)",
  outerSuper: `(key) => ({
    read: () => super[key],
    write: (value) => super[key] = value,
    get value() { return this.read(); },
    set value(value) { this.write(value); },
  })`,
};
type Bridge = keyof typeof SOURCES;

const build = expression({
  allowSuperOutsideMethod: true,
  allowNewTargetOutsideFunction: true,
} as object);

/** @param thisIsLate Whether `this` may not exist yet, so that `bind` could throw too early. */
export function keepingLexicalScope(
  generator: t.FunctionExpression,
  freshName: (base: string) => string,
  thisIsLate: boolean,
): t.Expression {
  const bridges = new Set<Bridge>();
  let needsBind = false;

  function cross(bridge: Bridge, args: t.CallExpression["arguments"] = []): t.CallExpression {
    bridges.add(bridge);
    return t.callExpression(t.identifier(freshName(bridge)), args);
  }

  function rewrite(node: t.Node): t.Node {
    if (isCall(node) && isSuperMember(node.callee)) passThisToCall(node);
    if (t.isTaggedTemplateExpression(node) && isSuperMember(node.tag)) {
      node.tag = t.callExpression(dot(node.tag, "bind"), [t.thisExpression()]);
    }
    visitChildren(node, (child, key) => {
      const isSkipped = rebindsThis(node, key) || (t.isIdentifier(child) && namesProperty(node, key));
      return isSkipped ? child : rewrite(child);
    });
    const replacement = replacementFor(node);
    return replacement ? inPlaceOf(node, replacement) : node;
  }

  function replacementFor(node: t.Node): t.Node | undefined {
    if (t.isThisExpression(node) && thisIsLate) return cross("outerThis");
    needsBind ||=
      t.isThisExpression(node) ||
      t.isJSXIdentifier(node, { name: "this" }) ||
      (t.isIdentifier(node, { name: "eval" }) && !thisIsLate);
    if (t.isIdentifier(node, { name: "arguments" })) return cross("outerArguments");
    if (t.isMetaProperty(node) && node.meta.name === "new") return cross("outerNewTarget");
    if (t.isCallExpression(node) && t.isSuper(node.callee)) return cross("outerSuperCall", node.arguments);
    if (isMember(node) && t.isSuper(node.object)) {
      const key = node.computed
        ? (node.property as t.Expression)
        : t.stringLiteral((node.property as t.Identifier).name);
      return dot(cross("outerSuper", [key]), "value");
    }
    return undefined;
  }

  visitChildren(generator, rewrite);
  const bound = needsBind ? t.callExpression(dot(generator, "bind"), [t.thisExpression()]) : generator;
  if (bridges.size === 0) return bound;
  const parameters = [...bridges].map((bridge) => t.identifier(freshName(bridge)));
  return t.callExpression(
    t.arrowFunctionExpression(parameters, bound),
    [...bridges].map((bridge) => build.ast(SOURCES[bridge])),
  );
}

function isSuperMember(node: t.Node): boolean {
  const member = unwrap(node);
  return isMember(member) && t.isSuper(member.object);
}

/** `super.name(…)` becomes `super.name.call(this, …)`, which stays right once `super.name` is replaced. */
function passThisToCall(call: t.CallExpression | t.OptionalCallExpression): void {
  const method = call.callee as t.Expression;
  call.arguments.unshift(t.thisExpression());
  call.callee = call.optional
    ? t.optionalMemberExpression(method, t.identifier("call"), false, true)
    : dot(method, "call");
  if (call.optional) call.optional = false;
}
