// One `for…of` loop, taken apart so that it can stop and go on without a generator.
import { notIterable } from "./errors.js";

/** What `step` gives once the loop is over. */
export const END = {};

const arrayValues = Array.prototype.values;
const arrayIterator: ArrayIterator<unknown> = Object.getPrototypeOf([].values());
const arrayNext = arrayIterator.next;

export const iteratorPrototype: object = Object.getPrototypeOf(arrayIterator);

/** Whether reading an array by index does just what its iterator, `method`, would. */
export function isStockIteration(method: unknown): boolean {
  return method === arrayValues && arrayIterator.next === arrayNext;
}

function checked<Value>(value: Value): Value {
  if (typeof value === "object" ? value !== null : typeof value === "function") return value;
  throw new TypeError(`An iterator gave ${String(value)} in place of an object.`);
}

export class Cursor {
  /** At most one of these two is set, and neither once the loop is over. */
  private array: unknown[] | undefined;
  private iterator: Iterator<unknown> | undefined;
  private next: Iterator<unknown>["next"] | undefined;
  private index = 0;

  open(iterable: unknown, part: "input" | "body"): void {
    const method = (iterable as Iterable<unknown> | undefined)?.[Symbol.iterator];
    if (isStockIteration(method) && Array.isArray(iterable)) {
      this.array = iterable;
      this.index = 0;
      return;
    }
    if (typeof method !== "function") throw notIterable("each", part, iterable);
    const iterator = checked(method.call(iterable));
    this.next = iterator.next;
    this.iterator = iterator;
  }

  step(): unknown {
    const { array, iterator } = this;
    try {
      if (array !== undefined) {
        if (this.index < array.length) return array[this.index++];
      } else if (iterator !== undefined) {
        const result = checked(this.next!.call(iterator));
        if (!result.done) return result.value;
      }
    } catch (error) {
      // An iterator that throws is not closed.
      this.array = this.iterator = undefined;
      throw error;
    }
    this.array = this.iterator = undefined;
    return END;
  }

  /** Leaves the loop early. */
  close(): void {
    const iterator = this.array ? arrayValues.call(this.array) : this.iterator;
    this.array = this.iterator = undefined;
    const method = iterator?.return;
    if (method !== undefined && method !== null) checked(method.call(iterator));
  }

  /** Leaves the loop because of an error, which wins over any from closing. */
  abort(): void {
    try {
      this.close();
    } catch {
      // As in `for…of`.
    }
  }
}
