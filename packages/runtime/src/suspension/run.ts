// A suspending body is compiled to a generator that yields requests. A Run keeps the stack of such
// generators, and hands their requests to the function around the pipeline.
import { misusedDefineAdverb } from "../errors.js";

/** "call" pushes a generator onto the stack, and "adopt" a paused Run. The others are what the body said. */
export type RequestKind = "await" | "yield" | "yield*" | "call" | "adopt";
export type Frame = Generator<unknown, unknown, unknown>;
export type Body = (topic: unknown) => Frame;
type Resumption = "next" | "throw" | "return";

/** A class, so that no value of the user's can pass for one. */
class Request {
  constructor(
    readonly kind: RequestKind,
    readonly value: unknown,
  ) {}
}

export function pause(kind: RequestKind, value?: unknown): Request {
  return new Request(kind, value);
}

/**
 * What frames return while `return()` unwinds them. With plain `yield*` in place of a stack, a
 * `finally` that pauses would turn the unwinding into an ordinary result.
 */
const UNWINDING = {};

export class Run {
  /** What the run waits for. Undefined once it has finished. */
  paused: Request | undefined;
  value: unknown;
  readonly frames: Frame[];

  constructor(frame: Frame) {
    this.frames = [frame];
    this.resume("next");
  }

  /** Runs until the next pause or the end. Throws what no frame catches. */
  resume(how: Resumption, value?: unknown): void {
    this.paused = undefined;
    while (this.frames.length > 0) {
      try {
        const frame = this.frames[this.frames.length - 1];
        const state = how === "next" ? frame.next(value) : frame[how](how === "return" ? UNWINDING : value);
        value = state.value;
        how = "next";
        if (state.done) {
          this.frames.pop();
          if (value === UNWINDING) how = "return";
        } else if (!(value instanceof Request)) {
          how = "throw";
          value = misusedDefineAdverb();
        } else if (value.kind === "call") {
          this.frames.push(value.value as Frame);
        } else {
          if (value.kind === "adopt") {
            this.frames.push(...(value.value as Run).frames);
            value = (value.value as Run).paused;
          }
          this.paused = value as Request;
          return;
        }
      } catch (error) {
        this.frames.pop();
        how = "throw";
        value = error;
      }
    }
    if (how === "throw") throw value;
    if (how === "next") this.value = value;
  }

  /** With no generator to yield from, each `yield` throws an error. */
  refuseYields(makeError: () => Error): void {
    while (this.paused && this.paused.kind !== "await") this.resume("throw", makeError());
  }

  /**
   * Serves awaits until the run ends or yields. The result stays in `value`, where nothing awaits it.
   * A Vue component passes Vue's `withAsyncContext`, which brings its instance back after each pause.
   */
  async settle(
    withContext?: (start: () => unknown) => [pending: unknown, restore: () => void],
  ): Promise<void> {
    while (this.paused?.kind === "await") {
      const { value: awaited } = this.paused;
      const kept = withContext?.(() => awaited);
      let how: Resumption = "next";
      let value;
      try {
        value = await (kept ? kept[0] : awaited);
        kept?.[1]();
      } catch (error) {
        how = "throw";
        value = error;
      }
      this.resume(how, value);
    }
  }

  /** Serves the run from a generator. */
  *[Symbol.iterator](): Generator<unknown, void, unknown> {
    while (this.paused) {
      const { kind, value } = this.paused;
      let how: Resumption = "return";
      let sent;
      try {
        sent = kind === "yield" ? yield value : yield* value as Iterable<unknown>;
        how = "next";
      } catch (error) {
        how = "throw";
        sent = error;
      } finally {
        this.resume(how, sent);
        if (how === "return") yield* this;
      }
    }
  }

  /** Serves the run from an async generator. */
  async *[Symbol.asyncIterator](): AsyncGenerator<unknown, void, unknown> {
    while (this.paused) {
      const { kind, value } = this.paused;
      let how: Resumption = "return";
      let sent;
      try {
        sent =
          kind === "await" ? await value : kind === "yield" ? yield value : yield* value as Iterable<unknown>;
        how = "next";
      } catch (error) {
        how = "throw";
        sent = error;
      } finally {
        this.resume(how, sent);
        if (how === "return") yield* this;
      }
    }
  }
}

/** Runs a frame up to its first pause. */
export function start(frame: Frame): Run {
  return new Run(frame);
}
