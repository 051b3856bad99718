import { MAX_DEPTH } from "../depth";

export interface NeedsParentheses {
  feature: string;
  example(noun: string): string;
}

export type RefusalDetails = Partial<Record<string, string>>;

/** A message about what a block may hold. It may end in advice about the block's modifier. */
function refusal(message: (details: RefusalDetails) => string) {
  return (details: RefusalDetails): string => message(details) + (details.advice ?? "");
}

/** The keys become each error's `reasonCode`. */
export const BLOCK_MESSAGES = {
  ModifierMissing:
    "Expected a modifier after `in`, as in `in @maybe { … }`. A modifier is `@` and then a name, `this` or any expression in parentheses.",
  ModifierNeedsParentheses: ({ feature, example }: NeedsParentheses) =>
    `A modifier with ${feature} needs parentheses: write \`@(${example("modifier")})\`.`,
  BlockBodyMissing:
    "Expected `{` and the statements of the block, as in `in @modifier { … }`. A modifier that is more than names and calls needs parentheses: `@(expression)`.",
  BlockInMissing: ({ modifier }: { modifier: string }) =>
    `A context block starts with \`in\`: write \`in @${modifier} { … }\`.`,
  ContextFunctionInvalid: ({ found, fix }: { found: string; fix: string }) =>
    `A context function cannot ${found}. ${fix}.`,
  OperationOutsideBlock: ({ operator }: { operator: string }) =>
    `\`${operator}\` works only in a context block, and a function or class inside a block is no part of it. Wrap the statements in \`in @modifier { … }\`, or write \`@modifier function\`.`,
  StarMisplaced:
    "An expression cannot start with `*`. In a context block, write `const name =* input`, `do* input` or `return* input`, with no space before the star. `=*` declares a name, so it needs `const` or `let`.",
  BindingsNeedAnd:
    "Names that are bound together are joined by `and`, and each has `=*`: write `const a =* x and b =* y`. Declare any other name in a statement of its own.",
  LoopNeedsDeclaration: "A loop with `and` declares its names: write `for (const a of xs and b of ys)`.",
  ModifierLacks: ({ modifier, what, fix }: { modifier: string; what: string; fix: string }) =>
    `A block under \`${modifier}\` cannot ${what}. ${fix}`,
  BlockAwaitMisplaced: refusal(
    () =>
      "In a context block, `await` is a statement: `await a;`, `const x = await a;`, `x = await a;` or `return await a;`. Await the value in a statement of its own, and use its name here.",
  ),
  BlockYieldMisplaced: refusal(
    () =>
      "In a context block, `yield` is a statement and has no value. Write `yield a;` or `yield* a;` on its own.",
  ),
  BlockForAwait: refusal(
    () =>
      "A context block has no `for await`. Write `for (const item of items)` with an operation in its body, under a modifier that reads async iterables, such as `AsyncIterator`.",
  ),
  OperationMisplaced: refusal(
    ({ operator, place, fix }) => `In a context block, \`${operator}\` cannot stand in ${place}. ${fix}.`,
  ),
  BlockLoopJump: refusal(
    ({ keyword, fix }) =>
      `\`${keyword}\` cannot be used in a loop that holds an operation, since the modifier runs that loop. ${fix}.`,
  ),
  BlockVar: refusal(() => "A context block cannot declare a `var`. Write `let` or `const`."),
  BlockUsing: refusal(
    () =>
      "In a context block, `using` would dispose of its value at the wrong time here. Write `try { … } finally { … }`, or put it in braces that hold no operation.",
  ),
  BlockNameOutOfScope: refusal(
    ({ name }) =>
      `\`${name}\` is not in scope here: the block declares it only in or after an operation that is still to run. Move this use below the declaration, or the declaration above the operation. If you mean an outer \`${name}\`, rename one of the two.`,
  ),
  BlockTooDeep: `This context block is too long or too deeply nested. The limit is ${MAX_DEPTH} operations in a row, counting the operations and pipe steps around and inside them. Move a part into a function.`,
};
