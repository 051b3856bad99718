import { Cursor, END, isStockIteration, iteratorPrototype } from "./cursor.js";
import { withPausable } from "./pausable.js";
import type { Untyped } from "./untyped.js";

type Body<Topic, Item> = (topic: Topic) => Iterable<Item> | null | undefined;

/** A lazy iterator over the values of `body(value)`, for each value of `input`. A nullish result adds none. */
export function each<Topic = Untyped, Item = unknown>(
  input: Iterable<Topic>,
  body: (topic: Topic) => Iterable<Item> | null | undefined,
): Generator<Item, undefined, unknown> {
  return new Each(input, body as Body<unknown, unknown>) as unknown as Generator<Item, undefined, unknown>;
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
  return literal.length === 0 ? undefined : body(literal[0]);
}

/**
 * Does just what this generator would, a few times faster:
 *
 *     for (const topic of input) for (const item of body(topic) ?? []) yield item;
 */
class Each {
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
    const body = this.#body;
    let item;
    this.#enter();
    try {
      while ((item = this.#items.step()) === END) {
        if (this.#input !== END) {
          this.#topics.open(this.#input, "input");
          this.#input = END;
        }
        const topic = this.#topics.step();
        if (topic === END) break;
        const items = body(topic);
        if (items !== null && items !== undefined) this.#items.open(items, "body");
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

  #enter(): void {
    if (this.#isRunning) throw new TypeError("The iterator is already running.");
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

Object.setPrototypeOf(Each.prototype, iteratorPrototype);
