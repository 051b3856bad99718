// To read from an iterator would use it up. So its values are overheard, as the program itself reads them.
import { each } from "@pipe-adverbs/runtime";
import { dataAt } from "./describe";
import { apply, getPrototypeOf, weakGet, weakSet } from "./originals";

type Listener = (result: object) => void;

const listeners = new WeakMap<object, Listener>();
const taps = new WeakMap<object, true>();

export function tapIterators(): void {
  const generators = getPrototypeOf((function* () {})())!;
  const asyncGenerators = getPrototypeOf((async function* () {})())!;
  // Older browsers have no iterator helpers.
  const helper = [].values().map?.(String);
  const handler: ProxyHandler<Iterator<unknown>["next"]> = Object.create(null);
  handler.apply = (next, iterator, args) => {
    const result: object = apply(next, iterator, args);
    weakGet(listeners, iterator)?.(result);
    return result;
  };
  for (const sample of [generators, asyncGenerators, each([], () => []), ...(helper ? [helper] : [])]) {
    const prototype = getPrototypeOf(sample) as Iterator<unknown>;
    // A proxy keeps the method's name and length.
    prototype.next = new Proxy(prototype.next, handler);
    taps.set(prototype.next, true);
  }
}

export function canOverhear(value: unknown): value is Iterator<unknown> | AsyncIterator<unknown> {
  return typeof value === "object" && weakGet(taps, dataAt(value, "next")) === true;
}

/** Calls `listener` with each result of the iterator's `next`. */
export function overhear(iterator: object, listener: Listener): void {
  const earlier = weakGet(listeners, iterator);
  weakSet(listeners, iterator, (result: object) => (earlier?.(result), listener(result)));
}
