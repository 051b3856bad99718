import type * as t from "@babel/types";
import { visitChildren, withoutParentheses } from "../walk";
import { asContext } from "./ast";
import { freeUses } from "./names";

/** By the name of each built-in modifier, its export in `pipe-adverbs/contexts`. */
export const CONTEXT_EXPORTS = {
  maybe: "maybeContext",
  Promise: "promiseContext",
  Iterator: "iteratorContext",
  AsyncIterator: "asyncIteratorContext",
} as const;

export type BuiltInModifier = keyof typeof CONTEXT_EXPORTS;

/** The blocks and context functions whose whole modifier is a built-in name that nothing declares there. */
export function builtInModifiers(program: t.Node): Map<{ type: string }, BuiltInModifier> {
  const owners = new Map<t.Node, t.Node>();
  (function find(node: t.Node): void {
    const context = asContext(node);
    const modifier = context && withoutParentheses(context.modifier);
    if (modifier?.type === "Identifier" && Object.hasOwn(CONTEXT_EXPORTS, modifier.name))
      owners.set(modifier, node);
    visitChildren(node, find);
  })(program);

  const free = owners.size > 0 ? freeUses(program).filter((use) => owners.has(use)) : [];
  return new Map(free.map((use) => [owners.get(use)!, use.name as BuiltInModifier]));
}
