// What ejected code calls where plain JavaScript has no way to say what a pipe or a block did. People
// read and type-check that code, so unlike the other helpers these keep the types of what they are given.
import { applyAdverb, globalAdverb as readGlobal } from "./apply-adverb.js";
import { runBlock } from "./contexts/run-block.js";
import { withPausable as attachForm, type Pausable } from "./pausable.js";
import type { filter } from "./standard/filter.js";
import type { find } from "./standard/find.js";
import type { BodyKind } from "./suspension/built-ins.js";
import { pause, start, type Body, type Run } from "./suspension/run.js";
import { pausableStep } from "./suspension/step.js";
import type { Untyped } from "./untyped.js";

export { asResult } from "./contexts/results.js";

// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- a signature would instantiate a generic function
type Callable = Function;

type AdverbOf<Input, Topic, Result, Output> = (input: Input, body: (topic: Topic) => Result) => Output;

/** An adverb that may be null, as a function. */
export function asAdverb(
  adverb: null,
  source: string,
  receiver?: unknown,
): <Input, Result>(input: Input, body: (topic: Input) => Result) => Result;
export function asAdverb<Adverb extends Callable>(
  adverb: Adverb & (unknown extends ThisParameterType<Adverb> ? unknown : never),
  source: string,
  receiver?: unknown,
): Adverb;
export function asAdverb<Input, Topic, Result, Output>(
  adverb: (this: Untyped, input: Input, body: (topic: Topic) => Result) => Output,
  source: string,
  receiver?: unknown,
): AdverbOf<Input, Topic, Result, Output>;
export function asAdverb<Input, Topic, Result, Output>(
  adverb: AdverbOf<Input, Topic, Result, Output> | null,
  source: string,
  receiver?: unknown,
): AdverbOf<Input, Topic | Input, Result, Output | Result>;
export function asAdverb(adverb: unknown, source: string, receiver?: unknown): unknown {
  return (input: unknown, body: (topic: unknown) => unknown) =>
    applyAdverb(input, adverb, receiver, source, body);
}

type Collection<Item> = (Iterable<Item> & object) | null | undefined;
type ItemOf<Items> = Items extends Iterable<infer Item> ? Item : never;

/** Gives its argument, with `A[] | B[]` typed as items of `A | B`. The first overload passes an expected type on. */
export function merged<Item>(items: Collection<Item>): Collection<Item>;
export function merged<Items extends Collection<unknown>>(items: Items): Collection<ItemOf<Items>>;
export function merged<Other>(items: Other): Other;
export function merged(items: unknown): unknown {
  return items;
}

/** A call of an adverb that has run up to its body's first pause. `value` is there once it has finished. */
export interface Started<Value>
  extends Iterable<Untyped, void, Untyped>, AsyncIterable<Untyped, void, Untyped> {
  readonly paused: unknown;
  readonly value: Value;
  settle: Run["settle"];
}

interface Call {
  /** What messages call the adverb, if not by its name. */
  source?: string;
  receiver?: unknown;
  /** The kind of function that the body yields from, if it yields. */
  yieldsFrom?: Exclude<BodyKind, "await">;
}

type Starter<Input, Topic, Result, Output> = (
  input: Input,
  body: (topic: Topic) => Pausable<Result>,
) => Started<Output>;

/** `unknown` if `Type` is exactly one of `Choices`, and otherwise `never`. */
type Exactly<Type, Choices> = Choices extends unknown
  ? (<Probe>() => Probe extends Type ? 1 : 2) extends <Probe>() => Probe extends Choices ? 1 : 2
    ? unknown
    : never
  : never;

/** Lets `adverb` take a generator as its body, which pauses with `wait`, `emit`, `emitAll` and `finish`. */
export function pausable(
  adverb: null,
  call?: Call,
): <Input, Result>(input: Input, body: (topic: Input) => Pausable<Result>) => Started<Result>;
// An adverb that narrows has overloads, through which TypeScript infers nothing.
export function pausable<Adverb>(
  adverb: Adverb & Exactly<Adverb, typeof filter | typeof find>,
  call?: Call,
): <Topic = Untyped>(
  input: Iterable<Topic>,
  body: (topic: Topic) => Pausable<unknown>,
) => Started<unknown extends Exactly<Adverb, typeof filter> ? Topic[] : Topic | undefined>;
export function pausable<Input, Topic, Result, Output>(
  adverb: ((this: Untyped, input: Input, body: (topic: Topic) => Result) => Output) | null,
  call?: Call,
): Starter<Input, Topic, Result, Output>;
export function pausable(adverb: Callable | null, call: Call = {}): unknown {
  const { source = adverb?.name || "adverb", receiver, yieldsFrom } = call;
  return (input: unknown, body: Body) =>
    start(pausableStep(input, adverb, receiver, source, yieldsFrom ?? "await", body));
}

/** `yield* wait(value)` is `await value`. */
export function* wait<Value>(value: Value): Pausable<Awaited<Value>> {
  return (yield pause("await", value) as object) as Awaited<Value>;
}

/** `yield* emit(value)` is `yield value`. */
export function* emit(value?: unknown): Pausable<Untyped> {
  return yield pause("yield", value) as object;
}

/** `yield* emitAll(values)` is `yield* values`. */
export function* emitAll<Result>(
  values: Iterable<unknown, Result, never> | AsyncIterable<unknown, Result, never>,
): Pausable<Result> {
  return (yield pause("yield*", values) as object) as Result;
}

/** Runs a call to its end, inside the body of another. */
export function* finish<Value>(call: Started<Value>): Pausable<Value> {
  return call.paused ? ((yield pause("adopt", call) as object) as Value) : call.value;
}

/** In an adverb's pausable form, the body gives a generator where its type says a result. */
export function asPausable<Result>(result: Result): Pausable<Result> {
  return result as Pausable<Result>;
}

/** Gives `adverb` a generator that does the same, and that calls the body with `yield*`. */
export const withPausable: <Adverb extends Callable>(
  adverb: Adverb,
  form: (this: Untyped, ...args: Untyped[]) => Pausable<unknown>,
) => Adverb = attachForm;

export const globalAdverb = readGlobal as <Adverb>(name: string, read: () => Adverb) => Adverb;

export { runBlock };

/** A modifier, with the two methods that it may leave out. */
type Complete<Modifier> = Modifier &
  (Modifier extends { run: Callable } ? unknown : { run<Context>(context: Context): Context }) &
  (Modifier extends { delay: Callable } ? unknown : { delay<Context>(body: () => Context): Context });

/** `runBlock` for TypeScript, where a block spells out its `run` and each `delay`, so that their types apply. */
export function inContext<Modifier extends object, Result>(
  modifier: Modifier,
  source: string,
  block: (context: Complete<Modifier>) => Result,
): Result {
  let calls: Untyped;
  // `runBlock` makes the real calls of these two.
  const own: Record<string | symbol, unknown> = {
    delay: (body: unknown) => body,
    run: (body: () => unknown) => runBlock(modifier, source, (given) => ((calls = given), body())),
  };
  const get = (_: unknown, name: string | symbol): unknown => own[name] ?? calls[name].bind(calls);
  return block(new Proxy(own, { get }) as Complete<Modifier>);
}

/** A variable that an expression can fill, and that then has the type of its value, in closures too. */
export interface Slot {
  /** Stores the value, and always gives true. */
  holds<Value>(value: Value): this is { readonly value: Value };
  /** Stands in the branch that is never taken. */
  readonly never: never;
}

/** The mirror's copy writes `topic.holds(input) ? body : topic.never`, where linters would report `(topic = input, body)`. */
export function slot(): Slot {
  return {
    holds(value) {
      Object.assign(this, { value });
      return true;
    },
  } as Slot;
}
