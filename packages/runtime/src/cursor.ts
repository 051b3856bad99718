// One `for…of` loop, taken apart so that it can stop and go on without a generator.
import { notIterable } from "./errors.js";

/** What `step` gives once the loop is over. */
export const END = {};

const arrayValues = [].values;
const arrayIterator: ArrayIterator<unknown> = Object.getPrototypeOf([].values());
const arrayNext = arrayIterator.next;

export const iteratorPrototype: object = Object.getPrototypeOf(arrayIterator);

/** Whether reading an array by index does just what its iterator, `method`, would. */
export function isStockIteration(method: unknown): boolean {
  return method === arrayValues && arrayIterator.next === arrayNext;
}

function checked<Value>(value: Value): Value {
  if (typeof value === "object" ? value : typeof value === "function") return value;
  throw new TypeError("The iterator and its result must be objects.");
}

export class Cursor {
  /** Undefined once the loop is over. */
  private source: unknown[] | Iterator<unknown> | undefined = undefined;
  private next: Iterator<unknown>["next"] | undefined = undefined;
  /** The place in an array, or -1 for an iterator. */
  private index = 0;

  open(iterable: unknown, part: "input" | "body"): void {
    const method = (iterable as Iterable<unknown> | undefined)?.[Symbol.iterator];
    this.index = 0;
    if (!isStockIteration(method) || !Array.isArray(iterable)) {
      if (typeof method !== "function") throw notIterable("each", part, iterable);
      iterable = checked(method.call(iterable));
      this.next = (iterable as Iterator<unknown>).next;
      this.index = -1;
    }
    this.source = iterable as unknown[];
  }

  step(): unknown {
    const source = this.source;
    if (source === undefined) return END;
    try {
      if (this.index < 0) {
        const result = checked(this.next!.call(source));
        if (!result.done) return result.value;
      } else if (this.index < (source as unknown[]).length) {
        return (source as unknown[])[this.index++];
      }
    } catch (error) {
      // An iterator that throws is not closed.
      this.source = undefined;
      throw error;
    }
    this.source = undefined;
    return END;
  }

  /** Leaves the loop early. */
  close(): void {
    const source = this.source;
    this.source = undefined;
    const iterator = (source && this.index >= 0 ? arrayValues.call(source) : source) as
      Iterator<unknown> | undefined;
    const method = iterator?.return;
    if (method !== undefined && method !== null) checked(method.call(iterator));
  }
}
