// Reads an input and runs a body for each of its values, several at once. `concurrently` and `streaming` share it.
import { checkedResult, type Source } from "../iterables.js";
import { awaitable } from "../thenables.js";
import type { Signal } from "./pool-options.js";

declare function setTimeout(callback: () => void): unknown;

interface Job {
  source: Source;
  signal: Signal | undefined;
  body(topic: unknown): unknown;
  /** Whether another body may start. */
  hasRoom(): boolean;
  /** Takes the result of the body that had the input's value at `index`. */
  keep(index: number, result: unknown): void;
}

export class Pool {
  started = 0;
  running = 0;
  /** In the order in which they came. An abort, or a failure of the input, has the index after the last body's. */
  readonly failures: { index: number; error: unknown }[] = [];
  /** An input that has ended or thrown is not closed. */
  private input: "idle" | "reading" | "ended" = "idle";
  private isStopped = false;
  private isClosed = false;
  private waiter: { test(): boolean; resolve(): void } | undefined;

  constructor(private readonly job: Job) {
    if (job.signal?.aborted) this.onAbort();
    else job.signal?.addEventListener("abort", this.onAbort);
  }

  /** Whether every body that will ever start has ended. */
  get isDone(): boolean {
    return this.running === 0 && (this.isStopped || this.input === "ended");
  }

  /** Reads the input for as long as there is room. */
  fill(): void {
    while (this.input === "idle" && !this.isStopped && this.job.hasRoom()) this.read();
    if (!this.waiter?.test()) return;
    this.waiter.resolve();
    this.waiter = undefined;
  }

  /** Fills the pool until `test` passes. */
  until(test: () => boolean): Promise<void> {
    return new Promise((resolve) => {
      this.waiter = { test, resolve };
      this.fill();
    });
  }

  /** Starts no more bodies, waits for those that run, and closes the input. */
  async close(): Promise<void> {
    this.isStopped = true;
    this.job.signal?.removeEventListener("abort", this.onAbort);
    if (!this.isDone) await this.until(() => this.isDone);
    if (this.input === "ended" || this.isClosed) return;
    this.isClosed = true;
    const closed = (async () => this.job.source.iterator.return?.())();
    // A generator closes only after its pending read, so an input that stays idle for a turn is not waited for.
    if (this.input === "reading")
      await Promise.race([closed, new Promise<void>((resolve) => setTimeout(resolve))]);
    if (this.input !== "reading") await closed;
  }

  /** As in `for…of`, the error wins over one from closing the input. */
  async closeAndThrow(error: unknown): Promise<never> {
    await this.close().catch(() => {});
    throw error;
  }

  private fail(error: unknown, index = this.started): void {
    this.failures.push({ index, error });
    this.isStopped = true;
  }

  private readonly onAbort = (): void => {
    this.fail(this.job.signal!.reason);
    this.fill();
  };

  private read(): void {
    const { iterator, next, isAsync } = this.job.source;
    this.input = "reading";
    try {
      const result = next.call(iterator);
      if (isAsync) Promise.resolve(result).then(this.onRead, this.onReadFailure);
      else this.accept(result);
    } catch (error) {
      this.endWith(error);
    }
  }

  private readonly onRead = (result: unknown): void => {
    try {
      this.accept(result);
    } catch (error) {
      this.endWith(error);
    }
    this.fill();
  };

  private readonly onReadFailure = (error: unknown): void => {
    this.endWith(error);
    this.fill();
  };

  private endWith(error: unknown): void {
    this.input = "ended";
    this.fail(error);
  }

  private accept(answer: unknown): void {
    const result = checkedResult(answer);
    this.input = result.done ? "ended" : "idle";
    if (this.input === "idle" && !this.isStopped) this.start(result.value);
  }

  private start(topic: unknown): void {
    const { body, keep } = this.job;
    const index = this.started++;
    // A body that aborts the signal is still running then.
    this.running++;
    try {
      const result = body(topic);
      const promise = awaitable(result);
      if (promise) return this.follow(promise, index);
      keep(index, result);
    } catch (error) {
      this.fail(error, index);
    }
    this.running--;
  }

  private follow(promise: PromiseLike<unknown>, index: number): void {
    Promise.resolve(promise).then(
      (result) => {
        this.job.keep(index, result);
        this.leave();
      },
      (error) => {
        this.fail(error, index);
        this.leave();
      },
    );
  }

  private leave(): void {
    this.running--;
    this.fill();
  }
}
