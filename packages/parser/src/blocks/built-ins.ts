import type * as t from "@babel/types";
import { Resolver, Scopes, nodesIn } from "../meaning";
import { asContext } from "./ast";

export const CONTEXT_EXPORTS = {
  maybe: "maybeContext",
  Promise: "promiseContext",
  Iterator: "iteratorContext",
  AsyncIterator: "asyncIteratorContext",
} as const;

export type BuiltInModifier = keyof typeof CONTEXT_EXPORTS;

/** @deprecated Use `Resolver.modifierOf`. */
export function builtInModifiers(program: t.Node): Map<{ type: string }, BuiltInModifier> {
  const resolver = new Resolver(new Scopes(program));
  return new Map(
    nodesIn(program).flatMap((node) => {
      const context = asContext(node);
      const modifier = context && resolver.modifierOf(context.modifier);
      return modifier?.isImplicit ? [[node, modifier.builtInName as BuiltInModifier]] : [];
    }),
  );
}
