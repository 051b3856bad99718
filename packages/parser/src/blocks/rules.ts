// Which rules a block is held to, and how a breach is worded. Both depend on what its modifier is.
import type * as t from "@babel/types";
import type { Errors } from "../errors";
import type { StockParser } from "../internals";
import { marksOf } from "../meaning/marks";
import { importOfModifier } from "../meaning/options";
import type { Resolver } from "../meaning/resolve";
import type { ModifierTraits } from "../meaning/traits";
import { isContextFunction, type ContextBlock, type ContextFunction } from "./ast";
import type { RefusalDetails } from "./errors";
import { awaits, lackedBy } from "./function-like";

export interface BlockRules {
  /** Whether the block means a function. Otherwise it may hold only what calls of its modifier can express. */
  isFunction: boolean;
  refuse(error: Errors["BlockVar"], node: t.Node, details?: RefusalDetails): void;
}

/** Raises the errors of the block as a whole, too. */
export function rulesOf(
  context: ContextBlock | ContextFunction,
  resolver: Resolver,
  parser: StockParser,
  errors: Errors,
): BlockRules {
  const modifier = resolver.modifierOf(context.modifier);
  const unimported = resolver.unimportedModifierIn(context.modifier);
  const isAsyncFunction = isContextFunction(context) && context.async;
  if (isAsyncFunction) {
    const asyncName = (modifier ?? unimported)?.asyncName;
    const fix = asyncName
      ? `Remove \`async\`. ${asyncAdvice(asyncName)}`
      : "Remove `async`: the modifier gives `await` its meaning";
    parser.raise(errors.ContextFunctionInvalid, context, { found: "be `async`", fix });
  }

  const lacked = modifier?.isFunctionLike && lackedBy(modifier, context.body);
  if (!lacked) {
    const advice = unimported?.isFunctionLike
      ? ` The modifier \`${unimported.name}\` of pipe-adverbs allows this, but needs an import: \`${importOfModifier(unimported.name)}\``
      : "";
    return {
      isFunction: Boolean(modifier?.isFunctionLike),
      refuse: (error, node, details) => parser.raise(error, node, { ...details, advice }),
    };
  }

  // What the modifier lacks keeps the block from being a function, so it is the cause of any other refusal.
  let isExplained = isAsyncFunction;
  const refuse = (): void => {
    const details = { modifier: marksOf(context).modifierText!, ...explain(lacked, modifier) };
    if (!isExplained) parser.raise(errors.ModifierLacks, lacked, details);
    isExplained = true;
  };
  // Under `maybe`, a statement with `await` must go on compiling. It throws when it is reached.
  if (awaits(lacked) && modifier.asyncName && !modifier.builtInName) refuse();
  return { isFunction: false, refuse };
}

function explain(lacked: t.Node, { asyncName }: ModifierTraits): { what: string; fix: string } {
  if (awaits(lacked) && asyncName) return { what: "`await`", fix: `${asyncAdvice(asyncName)}.` };
  return lacked.type === "YieldExpression"
    ? { what: "`yield`", fix: "For a block that gives items, write `@Iterator` or `@AsyncIterator`." }
    : { what: "have `and` in the head of a loop", fix: "Write one loop inside the other." };
}

function asyncAdvice(name: string): string {
  return `For a block that awaits, write \`@${name}\`, and add \`${importOfModifier(name)}\``;
}
