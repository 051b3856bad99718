// What a compiled loop needs of the runtime. The loop reads arrays and array literals by itself, and
// asks for a cursor for anything else:
//
//     for (const loop of startLoop()) {
//       const cursor = loop.canIndex(items) ? null : loop.open(items);
//       for (let index = 0; cursor ? cursor.step() : index < items.length; index++) {
//         const topic = cursor ? cursor.value : items[index];
//         let first, left = loop.few(test(topic) ? (first = topic, 1) : 0, first);
//         if (left) do use(loop.item(left, first)); while (loop.more(left));
//       }
//     }
//
// The outer `for…of` has one round. It is there to close the cursors when the loop is left early.
import { checkedObject, checkedResult, closeIterator } from "../iterables.js";
import { notIterable, stringAsItems, type Side } from "../mistakes.js";

// each.ts has these too, because the engine folds a module's own constants but not those that it imports.
const ITERATOR: typeof Symbol.iterator = Symbol.iterator;
const arrayPrototype = Array.prototype;
const arrayValues = arrayPrototype.values;
const arrayIterator: ArrayIterator<unknown> = Object.getPrototypeOf([].values());
const arrayNext = arrayIterator.next;
const setNext = new Set().values().next;
const mapNext = new Map().values().next;

/** Whether reading an array by index does just what its iterator, `method`, would. */
const isStock = (method: unknown): boolean =>
  method === arrayValues && arrayIterator.next === arrayNext && !arrayIterator.return;

class Cursor {
  value: unknown = undefined;
  private readonly next: Iterator<unknown>["next"];

  constructor(
    private readonly loop: Loop,
    readonly outer: Cursor | undefined,
    readonly iterator: Iterator<unknown>,
  ) {
    this.next = iterator.next;
  }

  step(): boolean {
    // An iterator that ends or throws is not closed.
    this.loop.innermost = this.outer;
    const result = this.read();
    if (result.done) return false;
    this.value = result.value;
    this.loop.innermost = this;
    return true;
  }

  /** Compiled code counts the items that are left once `more` has said no. */
  valueOf(): number {
    return 0;
  }

  private read(): IteratorResult<unknown> {
    const { iterator, next } = this;
    // A call for each, so that the engine tunes it for that kind of iterator alone.
    if (next === setNext && iterator.next === setNext) return iterator.next();
    if (next === mapNext && iterator.next === mapNext) return iterator.next();
    return checkedResult(next.call(iterator));
  }
}

const NO_ITEMS = { step: (): boolean => false };

/** How many items of an array literal are left, or else a cursor that stands at the current one. */
type Left = number | Cursor;

class Loop {
  innermost: Cursor | undefined = undefined;
  private hasStarted = false;
  /** The `Symbol.iterator` of the last array, which must be read only once. */
  private method: unknown = undefined;

  [Symbol.iterator](): this {
    return this;
  }

  next(): { value: Loop; done: boolean } {
    const done = this.hasStarted;
    this.hasStarted = true;
    return { value: this, done };
  }

  return(): object {
    if (this.innermost) closeAll(this.innermost);
    return this;
  }

  /** Whether `items` may be read by index. Being apart from `open` lets the engine drop the cursor from a loop over arrays. */
  canIndex(items: unknown): boolean {
    return Array.isArray(items) && isStock((this.method = items[ITERATOR]));
  }

  /** Gives a cursor over what `canIndex` has just refused. */
  open(items: Iterable<unknown>, adverb = "each", side: Side = "input"): Cursor | typeof NO_ITEMS {
    if (side === "body" && (items === null || items === undefined)) return NO_ITEMS;
    if (side === "body" && typeof items === "string" && adverb !== "each") throw stringAsItems(adverb);
    return this.cursorFor(items, Array.isArray(items) ? this.method : items?.[ITERATOR], adverb, side);
  }

  /** Opens an array literal. That takes a cursor only if the program has changed how arrays iterate. A count of -1 stands for null. */
  few(count: number, ...items: unknown[]): Left {
    if (count < 0) return 0;
    if (isStock(arrayPrototype[ITERATOR])) return count;
    items.length = count;
    const cursor = this.cursorFor(items, arrayPrototype[ITERATOR], "each", "body");
    return cursor.step() ? cursor : 0;
  }

  item(left: Left, slot: unknown): unknown {
    return typeof left === "object" ? left.value : slot;
  }

  /** Moves a literal's cursor on, if it has one. */
  more(left: Left): boolean {
    return typeof left === "object" && left.step();
  }

  /** Code of format 2 calls this in place of `few`. */
  literal(side: Side, count: number, ...items: unknown[]): Cursor | undefined {
    const method = arrayPrototype[ITERATOR];
    if (isStock(method) || count < 0) return undefined;
    items.length = count;
    return this.cursorFor(items, method, "each", side);
  }

  private cursorFor(items: unknown, method: unknown, adverb: string, side: Side): Cursor {
    if (typeof method !== "function") throw notIterable(adverb, side, items);
    return new Cursor(this, this.innermost, checkedObject(method.call(items)));
  }
}

/** Closes the cursors as nested loops would: from the inside out, and the first error wins. */
function closeAll(innermost: Cursor): void {
  const errors = [];
  for (let cursor: Cursor | undefined = innermost; cursor; cursor = cursor.outer) {
    try {
      closeIterator(cursor.iterator);
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length > 0) throw errors[0];
}

export function startLoop(): Loop {
  return new Loop();
}

/** `items`, in a form that a spread reads as it is, whatever the program has done to arrays. */
export function spreadable(items: unknown[]): Iterable<unknown> {
  if (isStock(arrayPrototype[ITERATOR])) return items;
  let index = 0;
  return {
    [Symbol.iterator]: () => ({ next: () => ({ done: index >= items.length, value: items[index++] }) }),
  };
}
