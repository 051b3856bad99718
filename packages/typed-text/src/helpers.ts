// What the typed text calls. That code is checked and never run, so types are all there is.

// The built-in adverbs need these, whatever the project's `lib`.
/// <reference lib="es2015.generator" preserve="true" />
/// <reference lib="es2018.asyncgenerator" preserve="true" />

// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- a signature would instantiate a generic adverb
type Callable = Function;

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- what an input of type `any` holds
type Untyped = any;

/** Gives `resolve` the adverb both with and without `null`: a union would hide its type parameters. */
export declare function split<Value>(adverb: Value): [Value, NonNullable<Value>];

/** The function that a step calls. The last overload leaves a non-function for the call to report. */
export declare function resolve(
  adverb: null,
  present: unknown,
): <Input, Result>(input: Input, body: (topic: Input) => Result) => Result;
export declare function resolve<Value extends Callable>(adverb: Value, present: unknown): Value;
export declare function resolve<Input, Topic, Result, Output>(
  adverb: Callable | null,
  present: (input: Input, body: (topic: Topic) => Result) => Output,
): (input: Input, body: (topic: Topic | Input) => Result) => Output | Result;
export declare function resolve<Value>(adverb: Value, present: unknown): Value;

/** Keeps the `this` of a member adverb. */
export declare function method<Receiver, Value>(
  receiver: Receiver,
  adverb: Value,
): Receiver & { __pipe$method: Value };

/**
 * The topic that `adverb` gives its body. The adverb's generics are inferred after the input, which has a
 * call to itself, and before a rest parameter.
 */
export declare function topic<Input>(
  input: Input,
): <Rest extends unknown[]>(
  adverb: (input: Input, ...rest: Rest) => unknown,
) => Rest[0] extends ((topic: infer Topic) => unknown) | undefined ? Topic : unknown;

/** The part of its input that `maybe` gives back. */
export declare function nullish<Input>(input: Input): (Input & null) | (Input & undefined);

/** The part of its input that `maybe` passes on. */
export declare function present<Input>(input: Input): NonNullable<Input>;

type Collection<Item> = (Iterable<Item> & object) | null | undefined;
type ItemOf<Items> = Items extends Iterable<infer Item> ? Item : never;

type Source<Item> = Iterable<Item> | AsyncIterable<Item>;
type AsyncItemOf<Items> = Items extends AsyncIterable<infer Item> ? Item : ItemOf<Items>;
type AsyncCollection<Item> = AsyncIterable<Item> | Collection<Item | PromiseLike<Item>>;
type Eventually<Value> = Value | PromiseLike<Value>;

// From `A[] | B[]` TypeScript would infer one of the two as the item, and refuse the other. These make
// it `(A | B)[]`. A first overload passes a contextual type on, and a last leaves a mistake as it is.

export declare function mergeInput<Item>(items: Iterable<Item>): Iterable<Item>;
export declare function mergeInput<Item>(items: AsyncIterable<Item>): AsyncIterable<Item>;
export declare function mergeInput<Any extends { onlyAnyHasThis: never }>(items: Any): Any;
export declare function mergeInput<Items extends Iterable<unknown>>(items: Items): ItemOf<Items>[];
export declare function mergeInput<Items extends Source<unknown>>(items: Items): Source<AsyncItemOf<Items>>;
export declare function mergeInput<Other>(items: Other): Other;

export declare function mergeBody<Item>(items: Collection<Item>): Item[];
export declare function mergeBody<Items extends Collection<unknown>>(items: Items): ItemOf<Items>[];
export declare function mergeBody<Other>(items: Other): Other;

export declare function mergeAsyncBody<Item>(items: Eventually<AsyncCollection<Item>>): AsyncIterable<Item>;
export declare function mergeAsyncBody<Items extends Eventually<AsyncCollection<unknown>>>(
  items: Items,
): AsyncIterable<Awaited<AsyncItemOf<Awaited<Items>>>>;
export declare function mergeAsyncBody<Other>(items: Other): Other;

/** The union of the contexts of an `if`, with the one context that `merge` makes of all their values. */
export declare function branches<Context, Merged>(
  contexts: Context,
  merge: (contexts: Context) => Merged,
): Context | Merged;

export declare function never(): never;

/** A value of whatever type its place expects. */
export declare function expected<Value = never>(): Value;

/** The runtime as the project imports it, or else our own copy. */
export declare function runtime<Installed, Own>(
  installed: [Installed],
  own: Own,
): [unknown] extends [Installed] ? Own : [Installed] extends [{ Adverb: object }] ? Installed : Own;

export declare function awaited<Value>(value: Value): Awaited<Value>;

export declare function array<Item>(items: Item[]): Item[];

export declare function element<Item = Untyped>(items: Iterable<Item>): Item;

export declare function returning<Result>(result: Result): () => Result;

export declare function unbox<Value>(box: { value: Value }): Value;

/** Lets an operand start with the word `new`. */
export declare const Identity: new <Value>(value: Value) => Value;

/**
 * Runs an async function, and passes the expected type on to each `return`. A lone literal gets that only
 * through `Result`, and an object only through `Expected`, which the branch that is never taken infers.
 */
export declare function call<Result = never, Expected = unknown>(
  body: () => Result | Promise<NoInfer<Expected>>,
): [Result] extends [Promise<unknown>] ? Result : Promise<Expected>;

export declare function iterator<Item>(body: () => Item): Generator<Item, undefined, unknown>;

export declare function asyncIterator<Item>(
  body: () => Promise<Item>,
): AsyncGenerator<Item, undefined, unknown>;

export declare function asyncElement<Item = Untyped>(
  items: AsyncIterable<Item> | Iterable<Item | PromiseLike<Item>>,
): Item;

type Success<Value> = { ok: true; value: Value };
type Failure<Error> = { ok: false; error: Error };
type Result<Value, Error> = Success<Value> | Failure<Error>;

/** Checks an input of a block of results. A wrong one then counts as untyped, so that no second error follows. */
export declare function result<Input extends Result<Untyped, Untyped>>(input: Input): Input;

export declare function valueIn<Input>(input: Input): Extract<Input, Success<unknown>>["value"];

export declare function failureIn<Input>(input: Input): Failure<Extract<Input, Failure<unknown>>["error"]>;

/** A `true` that never widens, in JavaScript too. */
export declare function ok(): true;

/** What the end of a block of results gives. In code that is never reached, no variable is narrowed to `true`. */
export declare function atEnd(isReached: true): Success<undefined>;
export declare function atEnd(isReached: boolean): never;

/** What `finish` makes of `outcome`. The second branch is never taken, but gives `outcome` the call's expected type. */
export declare function finished<Outcome, Block, Always = true>(
  outcome: Outcome,
  finish: (outcome: Outcome) => Block,
): Always extends true ? Block : Outcome;

export declare function untyped(value: unknown): Untyped;

export declare const Untyped: new (value: unknown) => Untyped;

/** The modifier, or else a `run` that changes nothing, since a modifier may leave that out. */
export declare function withRun<Modifier extends { run: Callable }>(modifier: Modifier): Modifier;
export declare function withRun(modifier: unknown): { run<Context>(context: Context): Context };

/** The modifier, or else a `delay` that calls at once, since a modifier may leave that out. */
export declare function withDelay<Modifier extends { delay: Callable }>(modifier: Modifier): Modifier;
export declare function withDelay(modifier: unknown): { delay<Context>(body: () => Context): Context };
