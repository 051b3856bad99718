// What two copies of the runtime, of any versions, must agree on.

declare const pauseBrand: unique symbol;

/** A message from a paused body to the function around the pipeline. Adverbs only pass it on. */
export interface Pause {
  readonly [pauseBrand]?: never;
}

/** A computation that may pause. Run it with `yield*`. */
export type Pausable<Result> = Generator<Pause, Result, unknown>;

/** The `body` parameter of a `defineAdverb` generator. */
export type PausableBody<Topic, Result> = (topic: Topic) => Pausable<Result>;

export type BuiltInName = "maybe" | "each" | "asyncEach" | "awaiting";

export const PAUSABLE = Symbol.for("pipe-adverbs.pausable");

/**
 * Lets `adverb` pause along with its body. A built-in carries only its name, so that bundles without
 * a suspending body leave its pausable form out. The key is hidden from `Object.assign`.
 */
export function withPausable<Adverb extends object>(
  adverb: Adverb,
  form: BuiltInName | ((...args: never[]) => Pausable<unknown>),
): Adverb {
  return Object.defineProperty(adverb, PAUSABLE, { value: form, configurable: true });
}

export const AWAITS_INSIDE = "pipe-adverbs.awaits-inside";

/** Marks an adverb that awaits its body's result. A copy of the runtime that ignores the mark is only slower. */
export function withAwaitsInside<Adverb extends object>(adverb: Adverb): Adverb {
  return Object.defineProperty(adverb, Symbol.for(AWAITS_INSIDE), { value: true });
}
