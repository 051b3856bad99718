// Nested `for await` loops that await only what is a promise:
//
//     for await (const loop of startAsyncLoop(input)) {
//       while (loop.step() ?? await loop.pending) {
//         loop.open(body(loop.value), "body");
//         while (loop.step() ?? await loop.pending) …
//       }
//     }
//
// The outer `for await` has one round. It is there to close the sources when the loop is left early.
import { checkedObject, checkedResult, openSource, type Source } from "../iterables.js";
import { isThenable, type Side } from "../mistakes.js";

const arrayValues = [].values;
const arrayIterator: ArrayIterator<unknown> = Object.getPrototypeOf([].values());
const arrayNext = arrayIterator.next;

const NO_ITEMS: unknown[] = [];

/** One of the nested loops. It reads `source`, or else `array` by index. */
class Level {
  array: unknown[] = NO_ITEMS;
  index = 0;
  source: Source | undefined = undefined;
  /** Kept, so that opening an array allocates nothing. */
  inner: Level | undefined = undefined;

  constructor(readonly outer: Level | undefined) {}
}

class AsyncLoop {
  value: unknown = undefined;
  /** The answer of the last `step`, if it gave none. */
  pending: Promise<boolean> | undefined = undefined;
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
    this.begun = Promise.resolve(this.step() ?? this.pending!);
    return { value: this, done: false };
  }

  /** As nested loops would: from the inside out, and the first error wins. */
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
    if (side === "body" && isThenable(items)) return this.openLater(items);
    const level = (this.level.inner ??= new Level(this.level));
    const isEmpty = side === "body" && (items === null || items === undefined);
    const byIndex = isEmpty || isStockArray(items);
    level.source = byIndex ? undefined : openSource(items, "asyncEach", side);
    level.array = byIndex && !isEmpty ? (items as unknown[]) : NO_ITEMS;
    level.index = 0;
    this.level = level;
  }

  /** Whether the current loop has another `value`. If that takes time, it gives nothing and sets `pending`. */
  step(): boolean | undefined {
    const { level, begun } = this;
    if (begun) {
      this.begun = undefined;
      return this.wait(begun);
    }
    if (level.source) return this.stepSource(level, level.source);
    if (level.index < level.array.length) return this.offer(level.array[level.index++]);
    this.level = level.outer!;
    return false;
  }

  private openLater(promise: PromiseLike<unknown>): void {
    this.begun = Promise.resolve(promise).then((items) => {
      this.open(items, "body");
      return this.step() ?? this.pending!;
    });
  }

  private stepSource(level: Level, { iterator, next, isAsync }: Source): boolean | undefined {
    // An iterator that ends or throws is not closed.
    this.level = level.outer!;
    const answer = next.call(iterator);
    if (isAsync) return this.wait(Promise.resolve(answer).then(this.acceptResult));
    return this.acceptResult(answer) && this.offer(this.value);
  }

  private readonly acceptResult = (answer: unknown): boolean => {
    const result = checkedResult(answer);
    if (result.done) return false;
    this.value = result.value;
    this.level = this.level.inner!;
    return true;
  };

  /** The values of a sync source are awaited. */
  private offer(value: unknown): boolean | undefined {
    return isThenable(value)
      ? this.wait(Promise.resolve(value).then(this.acceptValue))
      : this.acceptValue(value);
  }

  private readonly acceptValue = (value: unknown): boolean => {
    this.value = value;
    return true;
  };

  private wait(answer: Promise<boolean>): undefined {
    this.pending = answer;
    return undefined;
  }
}

function isStockArray(items: unknown): boolean {
  if (!Array.isArray(items) || Symbol.asyncIterator in items) return false;
  return items[Symbol.iterator] === arrayValues && arrayIterator.next === arrayNext && !arrayIterator.return;
}

export function startAsyncLoop(input: unknown): AsyncLoop {
  return new AsyncLoop(input);
}
