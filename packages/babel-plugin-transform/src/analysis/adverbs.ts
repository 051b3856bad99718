// Finds out what a step's adverb is, where its spelling tells for certain.
import type { NodePath } from "@babel/core";
import * as t from "@babel/types";
import { unwrap, type ResolvedAdverb, type Resolver, type Scopes } from "@pipe-adverbs/parser/meaning";
import { unwrapPath } from "../nodes";

export interface KnownAdverb {
  /** The adverb, inside any parentheses and casts. */
  path: NodePath;
  /** Which of the runtime's adverbs it is, or `PLAIN_STEP`. Compiled code need not evaluate such an adverb at all. */
  traits?: ResolvedAdverb;
  /** Whether it is surely a function, and may be read before the input runs with nothing to tell the difference. */
  isFunction?: boolean;
}

export function classifyAdverb(
  path: NodePath,
  input: t.Node,
  resolver: Resolver,
  scopes: Scopes,
): KnownAdverb {
  function isConstantFunction(use: NodePath<t.Identifier>): boolean {
    const binding = use.scope.getBinding(use.node.name);
    if (!binding?.constant) return false;
    if (binding.path.isFunctionDeclaration()) return true;
    if (!binding.path.isVariableDeclarator() || binding.kind === "var") return false;
    if (binding.path.node.id.type !== "Identifier" || !binding.path.node.init) return false;
    const value = unwrapPath(binding.path.get("init") as NodePath);
    const isDefined =
      value.isCallExpression() && resolver.valueOf(value.node.callee)?.name === "defineAdverb";
    return (value.isFunction() || isDefined) && (isInert(input) || scopes.isInitialised(use.node));
  }

  const resolved = resolver.adverbOf(path.node);
  // A factory's call must run, and a constant that is read too early must throw.
  const isCertain = !resolved?.isFactory && resolved?.constants.every((use) => scopes.isInitialised(use));
  const traits = isCertain ? resolved : undefined;
  const isFunction = traits
    ? !traits.isPlain
    : path.isFunction() || (path.isIdentifier() && isConstantFunction(path));
  return { path, traits, isFunction };
}

/** Whether running `node` does nothing that would matter if the adverb then threw for being uninitialised. */
function isInert(node: t.Node): boolean {
  const value = unwrap(node);
  if (value.type === "TemplateLiteral") return value.expressions.length === 0;
  return t.isLiteral(value) || t.isIdentifier(value) || t.isTopicReference(value);
}

/** Whether a step's body runs at most once, and before the step ends. A plain step has no adverb. */
export function runsBodyAtOnce(adverb: KnownAdverb | undefined): boolean {
  return !adverb || Boolean(adverb.traits?.runsBodyAtOnce);
}
