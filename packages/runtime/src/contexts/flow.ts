// What `maybe` and `Promise` share: under both, the statements of a block run as those of a function do.
import type { Untyped } from "../untyped.js";

/** The outcome of statements that ran to their end. Any other outcome ends the block, and is its value. */
export const GO_ON = Symbol("go on");

declare const types: unique symbol;

/**
 * Some statements of a block, which only their modifier can read. They may end the block with a `Value`.
 * `End` is `undefined` if they may also run to their end, and otherwise `never`.
 */
export interface Flow<Value = unknown, End = unknown> {
  readonly [types]: { value: Value; end: End };
}

export type ValueOf<Statements extends Flow> = Statements[typeof types]["value"];
export type EndOf<Statements extends Flow> = Statements[typeof types]["end"];

export interface FlowContext {
  delay<Body extends Flow>(body: () => Body): () => Body;
  zero(): Flow<never, undefined>;
  return<Value = undefined>(value?: Value): Flow<Value, never>;
  combine<First extends Flow, Rest extends Flow>(
    first: First,
    rest: () => Rest,
  ): Flow<ValueOf<First> | ValueOf<Rest>, EndOf<Rest>>;
  for<Item = Untyped, Body extends Flow = Flow>(
    input: Iterable<Item>,
    body: (item: Item) => Body,
  ): Flow<ValueOf<Body>, undefined>;
  while<Body extends Flow>(test: () => true, body: () => Body): Flow<ValueOf<Body>, never>;
  while<Body extends Flow>(test: () => unknown, body: () => Body): Flow<ValueOf<Body>, undefined>;
  tryCatch<Body extends Flow, Handler extends Flow>(
    body: () => Body,
    handler: (error: unknown) => Handler,
  ): Body | Handler;
  tryFinally<Body extends Flow>(body: () => Body, cleanUp: () => void): Body;
}
