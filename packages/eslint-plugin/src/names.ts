// Tells which adverb or modifier a name means, by asking the shared resolver about ESLint's own scopes.
import type * as t from "@babel/types";
import { PLAIN_STEP, Resolver, isTypeOnly } from "@pipe-adverbs/parser/meaning";
import type { AdverbTraits, Lookup, ResolvedModifier } from "@pipe-adverbs/parser/meaning";
import type { HostNode } from "@pipe-adverbs/stand-in";
import type { Rule, Scope, SourceCode } from "eslint";

const scopesOfUses = new WeakMap<object, Scope.Scope>();
const resolvers = new WeakMap<HostNode, Resolver>();

const lookup: Lookup = {
  declarationOf(use) {
    for (let scope = scopesOfUses.get(use) ?? null; scope; scope = scope.upper) {
      const definition = scope.set.get(use.name)?.defs.find(declaresValue);
      if (definition) return (definition.parent ?? definition.node) as unknown as t.Node;
    }
    return undefined;
  },
};

function declaresValue(definition: Scope.Definition): boolean {
  const { type, node, parent } = definition as unknown as HostNode;
  return type !== "Type" && !isTypeOnly(node) && !isTypeOnly(parent ?? node);
}

/**
 * Lets the functions below answer for a file that has just been parsed. `owners` are its nodes with an
 * adverb or a modifier. Code paths need the answers before ESLint has given any rule its `SourceCode`.
 */
export function registerNames(scopes: Scope.Scope[], owners: HostNode[], runtimeModule?: string): void {
  for (const scope of scopes) {
    for (const { identifier } of scope.references) scopesOfUses.set(identifier, scope);
  }
  const resolver = new Resolver(lookup, runtimeModule);
  for (const owner of owners) resolvers.set(owner, resolver);
}

export function resolverOf(owner: HostNode): Resolver {
  return resolvers.get(owner)!;
}

/** Gives undefined for a step whose adverb is not the runtime's. */
export function adverbOf(step: HostNode): AdverbTraits | undefined {
  return step.adverb ? resolverOf(step).adverbOf(step.adverb) : PLAIN_STEP;
}

/** Takes a block or a context function. Gives undefined if its modifier is not the runtime's. */
export function modifierOf(block: HostNode): ResolvedModifier | undefined {
  return resolverOf(block).modifierOf(block.modifier);
}

/** Whether `name` would mean `adverb`, if a suggestion wrote it in the operator of `step`. */
export function wouldMean(name: string, adverb: AdverbTraits, step: HostNode, source: SourceCode): boolean {
  const use = { type: "Identifier", name } as t.Identifier;
  scopesOfUses.set(use, source.getScope(step as Rule.Node));
  const written = adverb.isFactory ? ({ type: "CallExpression", callee: use } as t.Node) : use;
  return resolverOf(step).adverbOf(written)?.name === adverb.name;
}

/** Whether `name` is a variable at `node`. A global from the config counts. */
export function isInScope(name: string, node: HostNode, source: SourceCode): boolean {
  let scope: Scope.Scope | null = source.getScope(node as Rule.Node);
  while (scope && !scope.set.has(name)) scope = scope.upper;
  return scope !== null;
}
