// All in one module, because the engine folds a module's own constants but not those that it imports.
import { checkedObject, closeIterator } from "./iterables.js";
import { notIterable, type Side } from "./mistakes.js";
import { withPausable } from "./pausable.js";
import type { Untyped } from "./untyped.js";

/** What `step` gives once the loop is over. */
const END = {};

const arrayValues = [].values;
const arrayIterator: ArrayIterator<unknown> = Object.getPrototypeOf([].values());
const arrayNext = arrayIterator.next;

type Body<Topic, Item> = (topic: Topic) => Iterable<Item> | null | undefined;

/** A lazy iterator over the values of `body(value)`, for each value of `input`. A nullish result adds none. */
export function each<Topic = Untyped, Item = unknown>(
  input: Iterable<Topic>,
  body: (topic: Topic) => Iterable<Item> | null | undefined,
): Generator<Item, undefined, unknown> {
  return new LazyIterator(input, body as Body<unknown, unknown>) as unknown as Generator<
    Item,
    undefined,
    unknown
  >;
}

withPausable(each, "each");

/**
 * `each`, where the input is an array literal and the result goes straight to an outer `each`.
 * That one iterates it at once, so the body may as well run now, with no iterator in between.
 */
export function fusedEach(
  literal: unknown[],
  body: Body<unknown, unknown>,
): Iterable<unknown> | null | undefined {
  if (literal.length > 1 || !isStockIteration(literal[Symbol.iterator])) return each(literal, body);
  return literal.length > 0 ? body(literal[0]) : undefined;
}

/** Whether reading an array by index does just what its iterator, `method`, would. */
function isStockIteration(method: unknown): boolean {
  return method === arrayValues && arrayIterator.next === arrayNext && !arrayIterator.return;
}

/** One `for…of` loop, taken apart so that it can stop and go on without a generator. */
class Cursor {
  /** What the loop reads. It is undefined once the loop is over. */
  private source: unknown[] | Iterator<unknown> | undefined = undefined;
  private next: Iterator<unknown>["next"] | undefined = undefined;
  /** The place in an array, or -1 for an iterator. */
  private index = 0;

  open(iterable: unknown, side: Side): void {
    const isArray = Array.isArray(iterable);
    // Two reads, so that the engine tunes the first for arrays alone.
    const method = isArray
      ? (iterable as unknown[])[Symbol.iterator]
      : (iterable as Iterable<unknown> | undefined)?.[Symbol.iterator];
    this.index = 0;
    if (!isArray || !isStockIteration(method)) {
      if (typeof method !== "function") throw notIterable("each", side, iterable);
      iterable = checkedObject(method.call(iterable));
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
        const result = checkedObject(this.next!.call(source));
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
    const iterator = this.index < 0 ? (this.source as Iterator<unknown> | undefined) : undefined;
    this.source = undefined;
    if (iterator) closeIterator(iterator);
  }
}

/**
 * Does just what this generator would, a few times faster:
 *
 *     for (const topic of input) for (const item of body(topic) ?? []) yield item;
 */
class LazyIterator {
  readonly #topics = new Cursor();
  readonly #items = new Cursor();
  readonly #body: Body<unknown, unknown>;
  /** END once the loop has started. */
  #input: unknown;
  #isRunning = false;

  constructor(input: unknown, body: Body<unknown, unknown>) {
    this.#input = input;
    this.#body = body;
  }

  next(): IteratorResult<unknown> {
    const topics = this.#topics;
    const items = this.#items;
    const body = this.#body;
    let item;
    this.#enter();
    try {
      while ((item = items.step()) === END) {
        if (this.#input !== END) {
          topics.open(this.#input, "input");
          this.#input = END;
        }
        const topic = topics.step();
        if (topic === END) break;
        const result = body(topic);
        if (result !== null && result !== undefined) items.open(result, "body");
      }
    } catch (error) {
      this.#fail(error);
    }
    this.#isRunning = false;
    return { value: item === END ? undefined : item, done: item === END } as IteratorResult<unknown>;
  }

  return(value?: unknown): IteratorResult<unknown> {
    this.#enter();
    this.#close();
    return { value, done: true };
  }

  throw(error?: unknown): never {
    this.#enter();
    this.#fail(error);
  }

  /** What `console.log` shows in Node, Deno and Bun. A browser shows the class's name. */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return "[lazy iterator from |@each>: read it with for…of or [...it], or use |@list>]";
  }

  #enter(): void {
    if (this.#isRunning)
      throw new TypeError("A body of |@each> cannot read or close the iterator that is running it.");
    this.#isRunning = true;
  }

  #close(): void {
    this.#input = END;
    try {
      this.#items.close();
      this.#topics.close();
    } catch (error) {
      this.#fail(error);
    }
    this.#isRunning = false;
  }

  #fail(error: unknown): never {
    try {
      this.#close();
    } catch {
      // As in `for…of`, the first error wins.
    }
    throw error;
  }
}

Object.setPrototypeOf(LazyIterator.prototype, Object.getPrototypeOf(arrayIterator));
