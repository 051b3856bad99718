// How the adverbs open what they loop over.
import { describe, notIterable, stringAsItems, type Side } from "./mistakes.js";

/** `value`, ready for `for…of`, or else an error that names the step. Its `Symbol.iterator` is read once. */
export function iterable<Item>(value: Iterable<Item>, adverb: string, side: Side): Iterable<Item> {
  if (Array.isArray(value)) return value;
  const method = value?.[Symbol.iterator];
  if (typeof method !== "function") throw notIterable(adverb, side, value);
  return { [Symbol.iterator]: () => method.call(value) };
}

/** An empty iterable. It is no array, because a program may have replaced the way that arrays iterate. */
const NONE: Iterable<never> = {
  [Symbol.iterator]: () => ({ next: () => ({ value: undefined, done: true }) }),
};

/** The items that the body of `each`, `list` or `first` gave. */
export function itemsOf<Item>(result: Iterable<Item> | null | undefined, adverb: string): Iterable<Item> {
  if (result === null || result === undefined) return NONE;
  if (typeof result === "string" && adverb !== "each") throw stringAsItems(adverb);
  return iterable(result, adverb, "body");
}

/** An iterator in use, sync or async. */
export interface Source {
  iterator: Iterator<unknown> | AsyncIterator<unknown>;
  next(): unknown;
  isAsync: boolean;
}

/** Opens `value` as `for await` would. */
export function openSource(value: unknown, adverb: string, side: Side): Source {
  const asyncMethod = (value as AsyncIterable<unknown> | undefined)?.[Symbol.asyncIterator];
  const method = asyncMethod ?? (value as Iterable<unknown> | undefined)?.[Symbol.iterator];
  if (typeof method !== "function") throw notIterable(adverb, side, value);
  const iterator: Source["iterator"] = checkedObject(Reflect.apply(method, value, []));
  return { iterator, next: iterator.next, isAsync: method === asyncMethod };
}

export const checkedResult = (answer: unknown): IteratorResult<unknown> =>
  checkedObject(answer as IteratorResult<unknown>);

export function checkedObject<Value>(value: Value): Value {
  if ((typeof value === "object" && value !== null) || typeof value === "function") return value;
  throw new TypeError(`An iterator and its results must be objects, but one is ${describe(value)}.`);
}

export function closeIterator(iterator: Iterator<unknown>): void {
  const method = iterator.return;
  if (method !== undefined && method !== null) checkedObject(method.call(iterator));
}
