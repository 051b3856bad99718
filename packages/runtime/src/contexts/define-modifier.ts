// Makes a whole modifier from a library's way to chain its contexts. Statements are contexts of that
// library too, whose value is an `Outcome`. So the library decides when they run, and whether they go on.
import { describe } from "../mistakes.js";
import type { Untyped } from "../untyped.js";
import type { ContextTypes, Modifier } from "./context-types.js";

/** What `defineModifier` needs to know of a library whose contexts give at most one value. */
export interface ContextMethods<Context> {
  /** Goes on with `rest` if `input` gives a value. Libraries call this `flatMap`, `andThen` or `chain`. */
  applyFrom(input: Context, rest: (value: unknown) => Context): Context;
  /** Makes a context that gives `value`. */
  return(value: unknown): Context;
  /** Joins the inputs of `and` into a context that gives an array. Without it, they are taken in order. */
  all?(...inputs: Context[]): Context;
  /** Goes on with `handler` if the context that `body` makes fails. `try…catch` needs it. */
  tryCatch?(body: () => Context, handler: (error: unknown) => Context): Context;
  /** Calls `cleanUp` once the context that `body` makes has ended, in any way. `try…finally` needs it. */
  tryFinally?(body: () => Context, cleanUp: () => void): Context;
}

interface UntypedContexts extends ContextTypes {
  accepts: Untyped;
  value: Untyped;
  block: Untyped;
}

/** How statements ended. A throw is an outcome too, since no `catch` of ours is around a later callback. */
interface Outcome {
  kind: "go on" | "break" | "return" | "return*" | "throw";
  value?: unknown;
}

type Context = unknown;
type Body = (value?: Untyped) => Context;

/** Makes a modifier with branches, loops, `and`, `return*`, and a `return` that ends the block from any depth. */
export function defineModifier<Types extends ContextTypes = UntypedContexts>(
  library: ContextMethods<Types["accepts"]>,
): Modifier<Types>;
export function defineModifier(library: ContextMethods<Untyped>): unknown {
  checkMethods(library);

  const ending = (kind: Outcome["kind"], value?: unknown): Context => library.return({ kind, value });
  const zero = (): Context => ending("go on");

  function attempt(body: Body, value?: unknown): Context {
    try {
      return body(value);
    } catch (error) {
      return ending("throw", error);
    }
  }

  const applyFrom = (input: Context, rest: Body): Context =>
    library.applyFrom(input, (value) => attempt(rest, value));

  /** Goes on with `next` if `statements` end in this way, and passes any other outcome on. */
  const on = (kind: Outcome["kind"], statements: Context, next: Body): Context =>
    applyFrom(statements, (outcome: Outcome) =>
      outcome.kind === kind ? next(outcome.value) : library.return(outcome),
    );

  /** Runs `body` and then the input of its `return*`, which would otherwise wait for the end of the block. */
  const completed = (body: Body): Context =>
    on("return*", attempt(body), (input) => applyFrom(input, (value) => ending("return", value)));

  /**
   * Runs rounds in batches of 1, 2, 4…, each as two halves. So n rounds nest to a depth of log n,
   * even in a library that calls `rest` at once and still has work to do after it.
   */
  function loop(round: Body): Context {
    const batch = (size: number): Context =>
      size === 1 ? attempt(round) : on("go on", batch(size / 2), () => batch(size / 2));
    const batchesFrom = (size: number): Context => on("go on", batch(size), () => batchesFrom(size * 2));
    return on("break", batchesFrom(1), zero);
  }

  function forOf(input: Iterable<unknown>, body: Body): Context {
    const items = itemsOf(input);
    const rounds = (): Context =>
      loop(() => {
        const { done, value } = items.next();
        return done ? ending("break") : body(value);
      });
    const close = (): void => void items.return();
    const closeAfter = (statements: Context): Context =>
      applyFrom(statements, (outcome: Outcome) => {
        if (outcome.kind === "throw") items.throw(outcome.value);
        close();
        return library.return(outcome);
      });
    return library.tryFinally
      ? library.tryFinally(() => closeAfter(completed(rounds)), close)
      : closeAfter(rounds());
  }

  const inOrder = (inputs: Context[]): Context =>
    inputs.reduce(
      (earlier, input) =>
        library.applyFrom(earlier, (values) =>
          library.applyFrom(input, (value) => library.return([...(values as unknown[]), value])),
        ),
      library.return([]),
    );

  function tryCatch(body: Body, handler: Body): Context {
    const asThrow = (error: unknown): Context => ending("throw", error);
    return on(
      "throw",
      library.tryCatch!(() => completed(body), asThrow),
      handler,
    );
  }

  const tryFinally = (body: Body, cleanUp: () => void): Context =>
    library.tryFinally!(() => completed(body), cleanUp);

  // Even the first statement is in a callback, so each run of a lazy context starts afresh.
  const run = (body: Body): Context =>
    library.applyFrom(applyFrom(zero(), body), (outcome) => {
      const { kind, value } = outcome as Outcome;
      if (kind === "throw") throw value;
      return kind === "return*" ? value : library.return(value);
    });

  return Object.freeze({
    run,
    delay: (body: Body) => body,
    zero,
    applyFrom,
    all: (...inputs: Context[]) => (library.all ? library.all(...inputs) : inOrder(inputs)),
    return: (value: unknown) => ending("return", value),
    returnFrom: (input: Context) => ending("return*", input),
    combine: (first: Context, rest: Body) => on("go on", first, rest),
    for: forOf,
    while: (test: () => unknown, body: Body) => loop(() => (test() ? body() : ending("break"))),
    ...(library.tryCatch && { tryCatch }),
    ...(library.tryFinally && { tryFinally }),
  });
}

/** A real `for…of` that can be paused, so that the engine decides when and how the iterator is closed. */
function* itemsOf(input: Iterable<unknown>): Generator<unknown, void> {
  for (const item of input) yield item;
}

function checkMethods(library: ContextMethods<Context>): void {
  for (const name of ["applyFrom", "return", "all", "tryCatch", "tryFinally"] as const) {
    const method: unknown = library?.[name];
    const isOptional = name !== "applyFrom" && name !== "return";
    if (typeof method === "function" || (isOptional && method === undefined)) continue;
    throw new TypeError(
      `defineModifier needs \`${name}\` to be a method, but it is ${describe(method)}. Write defineModifier({ applyFrom: (input, rest) => …, return: (value) => … }).`,
    );
  }
}
