// The runtime's adverbs and modifiers, by what they do. A tool asks for a trait and never tests a name,
// so a new row here teaches every tool. `resolve.ts` tells which row an expression means.

interface AdverbRow {
  /** What the adverb does with each value of its body: keeps it, iterates it, tests it or adds it up. */
  bodyGives: "value" | "items" | "test" | "number";
  /** What the step gives. Any but "body", which is the body's own value, comes from iterating the input. */
  gives: "body" | "iterator" | "array" | "first" | "total";
  /** Whether the name means this adverb in a file that does not declare it. It is then a member of `Adverb` too. */
  isBuiltIn?: boolean;
  /** Whether a call of the export makes the adverb, as in `concurrently(8)`. */
  isFactory?: boolean;
  /** Whether a nullish input skips the body, and is the step's value. */
  skipsNullish?: boolean;
  /** Whether the step gives a promise or an async iterator, inside which an `await` of the body waits. */
  isAsync?: boolean;
  /** Whether several bodies may be running at one time. Such a step is never the same as a loop. */
  overlapsBodies?: boolean;
  /** Whether a string that the body gives counts as its characters. Otherwise it is an error. */
  splitsStrings?: boolean;
  /**
   * Whether a user's `runtimeModule` surely gives our export under this name. The name of an adverb that
   * came later than that option may be the module's own.
   */
  isInRuntimeModule?: boolean;
}

const BUILT_IN = { isBuiltIn: true, isInRuntimeModule: true };

const ADVERB_ROWS = {
  maybe: { ...BUILT_IN, bodyGives: "value", gives: "body", skipsNullish: true },
  each: { ...BUILT_IN, bodyGives: "items", gives: "iterator", splitsStrings: true },
  asyncEach: { ...BUILT_IN, bodyGives: "items", gives: "iterator", splitsStrings: true, isAsync: true },
  awaiting: { ...BUILT_IN, bodyGives: "value", gives: "body", isAsync: true },
  list: { bodyGives: "items", gives: "array", isInRuntimeModule: true },
  first: { bodyGives: "items", gives: "first", isInRuntimeModule: true },
  map: { bodyGives: "value", gives: "array", isInRuntimeModule: true },
  filter: { bodyGives: "test", gives: "array" },
  find: { bodyGives: "test", gives: "first" },
  sum: { bodyGives: "number", gives: "total", isInRuntimeModule: true },
  concurrently: {
    bodyGives: "value",
    gives: "array",
    isAsync: true,
    isFactory: true,
    overlapsBodies: true,
    isInRuntimeModule: true,
  },
  streaming: { bodyGives: "value", gives: "iterator", isAsync: true, isFactory: true, overlapsBodies: true },
} satisfies Record<string, AdverbRow>;

export type AdverbName = keyof typeof ADVERB_ROWS;

export interface AdverbTraits extends Readonly<AdverbRow> {
  /** The export of `pipe-adverbs/runtime`, or "null" for `PLAIN_STEP`. */
  readonly name: string;
  /** Whether this is `PLAIN_STEP`. */
  readonly isPlain: boolean;
  /** Whether the body runs for each of the input's values. */
  readonly iteratesInput: boolean;
  /** Whether no body runs until the result is read, unless the body pauses the function around it. */
  readonly isLazy: boolean;
  /** Whether the body runs at most once, before the step ends, and gives the step's value. */
  readonly runsBodyAtOnce: boolean;
  /** Whether it has read its input, and made one value of it, by the time the step ends. */
  readonly isCollector: boolean;
}

function adverbTraits(name: string, row: AdverbRow): AdverbTraits {
  const iteratesInput = row.gives !== "body";
  const isLazy = row.gives === "iterator";
  const runsBodyAtOnce = !iteratesInput && !row.isAsync;
  const isCollector = iteratesInput && !isLazy && !row.isAsync;
  return { ...row, name, isPlain: false, iteratesInput, isLazy, runsBodyAtOnce, isCollector };
}

export const ADVERBS = Object.fromEntries(
  Object.entries(ADVERB_ROWS).map(([name, row]) => [name, adverbTraits(name, row)]),
) as Record<AdverbName, AdverbTraits>;

/** A step with no adverb, or with the adverb `null`. */
export const PLAIN_STEP: AdverbTraits = {
  ...adverbTraits("null", { bodyGives: "value", gives: "body" }),
  isPlain: true,
};

export interface ModifierTraits {
  /** The export of `pipe-adverbs/contexts`. */
  readonly name: string;
  /** The name that means this modifier in a file that does not declare it. */
  readonly builtInName?: string;
  /** Whether the rest of a block runs at most once, so that the block means a function with early returns. */
  readonly isFunctionLike?: boolean;
  /** Whether `=*` ends the block at a nullish input. */
  readonly skipsNullish?: boolean;
  /** Whether `=*` ends the block at a failure and else binds the success's value, and `return` makes a success. */
  readonly unwrapsResults?: boolean;
  /** The modifier that means the same, but may `await`. */
  readonly asyncName?: string;
  /** Whether the block gives a promise or an async iterator, and so may `await`. */
  readonly isAsync?: boolean;
  /** Whether the block gives an iterator, and nothing runs until that is read. */
  readonly isLazy?: boolean;
}

export const MODIFIERS: readonly ModifierTraits[] = [
  {
    name: "maybeContext",
    builtInName: "maybe",
    isFunctionLike: true,
    skipsNullish: true,
    asyncName: "asyncMaybe",
  },
  { name: "asyncMaybe", isFunctionLike: true, skipsNullish: true, isAsync: true },
  { name: "Result", isFunctionLike: true, unwrapsResults: true, asyncName: "AsyncResult" },
  { name: "AsyncResult", isFunctionLike: true, unwrapsResults: true, isAsync: true },
  { name: "promiseContext", builtInName: "Promise", isFunctionLike: true, isAsync: true },
  { name: "iteratorContext", builtInName: "Iterator", isLazy: true },
  { name: "asyncIteratorContext", builtInName: "AsyncIterator", isLazy: true, isAsync: true },
];

/** The adverb that the runtime exports under `name`. */
export function adverbNamed(name: string | undefined): AdverbTraits | undefined {
  return name !== undefined && Object.hasOwn(ADVERBS, name) ? ADVERBS[name as AdverbName] : undefined;
}
