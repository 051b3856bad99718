// One run of `concurrently`.
import { checkedResult, openSource, type Source } from "../iterables.js";
import { awaitable } from "../thenables.js";

declare function setTimeout(callback: () => void): unknown;

export class Pool {
  private readonly source: Source;
  private readonly results: unknown[] = [];
  private running = 0;
  /** An input that has ended or thrown is not closed. */
  private input: "idle" | "reading" | "ended" = "idle";
  private failure: { error: unknown } | undefined;
  private finish!: () => void;

  constructor(
    input: unknown,
    private readonly body: (topic: unknown) => unknown,
    private readonly limit: number,
  ) {
    this.source = openSource(input, "concurrently", "input");
  }

  async run(): Promise<unknown[]> {
    await new Promise<void>((resolve) => {
      this.finish = resolve;
      this.fill();
    });
    if (!this.failure) return this.results;
    if (this.input !== "ended") await this.close();
    throw this.failure.error;
  }

  /** A generator closes only after its pending read, so an input that stays idle for a turn is not waited for. */
  private async close(): Promise<void> {
    // As in `for…of`, the first error wins over one from closing.
    const closed = (async () => this.source.iterator.return?.())().catch(() => {});
    if (this.input === "reading")
      await Promise.race([closed, new Promise<void>((resolve) => setTimeout(resolve))]);
    if (this.input !== "reading") await closed;
  }

  /** Reads the input for as long as there is a free place. */
  private fill(): void {
    while (this.input === "idle" && !this.failure && this.running < this.limit) this.read();
    if (this.running === 0 && (this.failure || this.input === "ended")) this.finish();
  }

  private read(): void {
    const { iterator, next, isAsync } = this.source;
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
    this.failure ??= { error };
  }

  private accept(answer: unknown): void {
    const result = checkedResult(answer);
    this.input = result.done ? "ended" : "idle";
    if (this.input === "idle" && !this.failure) this.start(result.value);
  }

  private start(topic: unknown): void {
    const { body, results } = this;
    const index = results.length;
    try {
      const promise = awaitable((results[index] = body(topic)));
      if (!promise) return;
      Promise.resolve(promise).then((value) => {
        results[index] = value;
        this.leave();
      }, this.onBodyFailure);
      this.running++;
    } catch (error) {
      this.failure ??= { error };
    }
  }

  private readonly onBodyFailure = (error: unknown): void => {
    this.failure ??= { error };
    this.leave();
  };

  private leave(): void {
    this.running--;
    this.fill();
  }
}
