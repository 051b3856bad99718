// The types of the modifiers under which the statements of a block run as those of a function do.
import type { Untyped } from "../untyped.js";

/** The outcome of statements that ran to their end. Any other outcome ends the block, and is its value. */
export const GO_ON = Symbol();

declare const types: unique symbol;

/**
 * Some statements of a block, which only their modifier can read. They may end the block with a `Value`.
 * `End` is `undefined` if they may also run to their end, and otherwise `never`.
 * `Input` is the union of their inputs, for a modifier that takes the block's errors from those.
 */
export interface Flow<Value = unknown, End = unknown, Input = unknown> {
  readonly [types]: { value: Value; end: End; input: Input };
}

export type ValueOf<Statements extends Flow> = Statements[typeof types]["value"];
export type EndOf<Statements extends Flow> = Statements[typeof types]["end"];
export type InputOf<Statements extends Flow> = Statements[typeof types]["input"];

/**
 * The same statements with another end, and perhaps one more input. The second branch is never taken, but
 * through it the type that is expected of a block reaches each `return`, and keeps literals from widening.
 */
export type Around<Statements, End, Input = never> = [Statements] extends [Flow]
  ? Flow<ValueOf<Statements>, End, InputOf<Statements> | Input>
  : Statements;

export interface FlowContext {
  delay<Body extends Flow>(body: () => Body): () => Body;
  zero(): Flow<never, undefined, never>;
  return(): Flow<undefined, never, never>;
  return<Value>(value: Value): Flow<Value, never, never>;
  combine<First extends Flow, Rest extends Flow>(
    first: First,
    rest: () => Rest,
  ): Around<First | Rest, EndOf<Rest>>;
  for<Item = Untyped, Body extends Flow = Flow>(
    input: Iterable<Item>,
    body: (item: Item) => Body,
  ): Around<Body, undefined>;
  while<Body extends Flow>(test: () => true, body: () => Body): Around<Body, never>;
  while<Body extends Flow>(test: () => unknown, body: () => Body): Around<Body, undefined>;
  tryCatch<Body extends Flow, Handler extends Flow>(
    body: () => Body,
    handler: (error: unknown) => Handler,
  ): Body | Handler;
  tryFinally<Body extends Flow>(body: () => Body, cleanUp: () => void): Body;
}
