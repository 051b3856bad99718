// Nested `for await` loops that await only what is a promise:
//
//     for await (const loop of startAsyncLoop(input)) {
//       while (loop.step() ?? loop.resume(await loop.pending)) {
//         loop.open(body(loop.value), "body");
//         while (loop.step() ?? loop.resume(await loop.pending)) …
//       }
//     }
//
// The outer `for await` has one round. It is there to close the sources when the loop is left early.
import { checkedObject, checkedResult, openSource, type Source } from "../iterables.js";
import type { Side } from "../mistakes.js";
import { awaitable, isThenable } from "../thenables.js";

// loop.ts has these too, because the engine folds a module's own constants but not those that it imports.
const arrayPrototype = Array.prototype;
const arrayValues = arrayPrototype.values;
const arrayIterator: ArrayIterator<unknown> = Object.getPrototypeOf([].values());
const arrayNext = arrayIterator.next;

const isStock = (method: unknown): boolean =>
  method === arrayValues && arrayIterator.next === arrayNext && !arrayIterator.return;

const NO_ITEMS: unknown[] = [];

/** One of the nested loops. It reads `source`, or else `array` by index. */
class Level {
  array: unknown[] = NO_ITEMS;
  index = 0;
  source: Source | undefined = undefined;
  /** The next level is kept for reuse, so that opening an array allocates nothing. */
  inner: Level | undefined = undefined;

  constructor(readonly outer: Level | undefined) {}
}

class AsyncLoop {
  value: unknown = undefined;
  /** What the last `step` waits for, if it gave no answer. */
  pending: unknown = undefined;
  /** Whether a read waits for an iterator's result, or for an item. */
  private awaiting: "result" | "value" = "value";
  /** The answer of the next `step`, if that has begun. */
  private begun: Promise<boolean> | undefined = undefined;
  private level = new Level(undefined);
  private hasStarted = false;

  constructor(private readonly input: unknown) {}

  [Symbol.asyncIterator](): this {
    return this;
  }

  async next(): Promise<IteratorResult<AsyncLoop>> {
    if (this.hasStarted) return { value: this, done: true };
    this.hasStarted = true;
    this.open(this.input, "input");
    // As in `for await`, the input is asked at once, and no body runs before the first pause.
    this.begun = this.readLater();
    return { value: this, done: false };
  }

  /** Closes the sources as nested loops would: from the inside out, and the first error wins. */
  async return(): Promise<IteratorReturnResult<undefined>> {
    const errors = [];
    for (let level: Level | undefined = this.level; level; level = level.outer) {
      try {
        const iterator = level.source?.iterator;
        const method = iterator?.return;
        if (method !== undefined && method !== null) checkedObject(await Reflect.apply(method, iterator, []));
      } catch (error) {
        errors.push(error);
      }
    }
    if (errors.length > 0) throw errors[0];
    return { value: undefined, done: true };
  }

  /** Begins a loop inside the current one. A body may give null, or a promise of its items. */
  open(items: unknown, side: Side): void {
    const promise = side === "body" && awaitable(items);
    if (promise) this.openLater(promise);
    else this.enter(items, side);
  }

  private enter(items: unknown, side: Side): void {
    const level = (this.level.inner ??= new Level(this.level));
    const isEmpty = side === "body" && (items === null || items === undefined);
    const byIndex = isEmpty || isStockArray(items);
    level.source = byIndex ? undefined : openSource(items, "asyncEach", side);
    level.array = byIndex && !isEmpty ? (items as unknown[]) : NO_ITEMS;
    level.index = 0;
    this.level = level;
  }

  /** Gives a cursor over an array literal only if the program has changed how arrays iterate. A count of -1 stands for null. */
  literal(side: Side, count: number, ...items: unknown[]): this | undefined {
    if (count < 0 || areLiteralsStock()) return undefined;
    items.length = count;
    this.open(items, side);
    return this;
  }

  /** Whether a literal's item must be awaited. If so, `pending` stands for it. */
  mustWaitFor(item: unknown): boolean {
    return (this.pending = awaitable(item)) !== undefined;
  }

  /** Code of format 2 calls this in place of `mustWaitFor`. */
  isThenable(item: unknown): boolean {
    return isThenable(item);
  }

  /** Whether the current loop has another `value`. If that takes time, it gives nothing and sets `pending`. */
  step(): boolean | undefined {
    if (!this.begun) return this.read();
    this.pending = this.begun;
    return undefined;
  }

  /** The answer that `step` owes, given what `pending` came to. */
  resume(outcome: unknown): boolean {
    if (!this.begun) return this.accept(outcome);
    this.begun = undefined;
    return outcome as boolean;
  }

  private read(): boolean | undefined {
    const { level } = this;
    if (level.source) return this.readSource(level, level.source);
    if (level.index < level.array.length) return this.offer(level.array[level.index++]);
    this.level = level.outer!;
    return false;
  }

  private async readLater(): Promise<boolean> {
    return this.read() ?? this.accept(await this.pending);
  }

  private openLater(promise: PromiseLike<unknown>): void {
    this.begun = Promise.resolve(promise).then((items) => {
      this.enter(items, "body");
      return this.readLater();
    });
  }

  private readSource(level: Level, { iterator, next, isAsync }: Source): boolean | undefined {
    // An iterator that ends or throws is not closed.
    this.level = level.outer!;
    const answer = next.call(iterator);
    if (isAsync) return this.wait(answer, "result");
    return this.acceptResult(answer) && this.offer(this.value);
  }

  private accept(outcome: unknown): boolean {
    return this.awaiting === "result" ? this.acceptResult(outcome) : this.acceptValue(outcome);
  }

  private acceptResult(answer: unknown): boolean {
    const result = checkedResult(answer);
    if (result.done) return false;
    this.value = result.value;
    this.level = this.level.inner!;
    return true;
  }

  /** The values of a sync source are awaited. */
  private offer(value: unknown): boolean | undefined {
    const promise = awaitable(value);
    return promise ? this.wait(promise, "value") : this.acceptValue(value);
  }

  private acceptValue(value: unknown): boolean {
    this.value = value;
    return true;
  }

  private wait(pending: unknown, awaiting: "result" | "value"): undefined {
    this.pending = pending;
    this.awaiting = awaiting;
    return undefined;
  }
}

function isStockArray(items: unknown): boolean {
  if (!Array.isArray(items) || Symbol.asyncIterator in items) return false;
  return isStock(items[Symbol.iterator]);
}

/** Whether any array literal may be read by index. It takes no array, so that the engine can work it out once. */
function areLiteralsStock(): boolean {
  if (Symbol.asyncIterator in arrayPrototype || "then" in arrayPrototype) return false;
  return isStock(arrayPrototype[Symbol.iterator]);
}

export function startAsyncLoop(input: unknown): AsyncLoop {
  return new AsyncLoop(input);
}
