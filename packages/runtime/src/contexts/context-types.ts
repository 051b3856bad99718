// The types of a modifier whose blocks take their type from their inputs, as a union of errors does.
import type { Around, EndOf, Flow, FlowContext, InputOf, ValueOf } from "./flow.js";

/**
 * Tells `defineModifier` the types of a library's contexts. Extend it with `accepts`, `value` and `block`,
 * which may read `this["input"]` and `this["returned"]` as a generic type reads its parameters.
 */
export interface ContextTypes {
  /** What every input of `=*`, `do*` and `return*` must be. */
  accepts: unknown;
  /** What `=*` binds, where `this["input"]` is its input. */
  value: unknown;
  /** What a block gives, where `this["input"]` is the union of all its inputs. */
  block: unknown;
  /** Filled in for each use of `value` and `block`. */
  input: unknown;
  /** The union of the values that the block returns. Filled in for each use of `block`. */
  returned: unknown;
}

type Value<Types extends ContextTypes, Input> = (Types & { input: Input })["value"];
type Block<Types extends ContextTypes, Input, Returned> = (Types & {
  input: Input;
  returned: Returned;
})["block"];

/** A modifier for the contexts that `Types` describes. */
export interface Modifier<Types extends ContextTypes> extends FlowContext {
  // As in `Around`, only the first branch is ever taken. Without its default, `Body` would hide `Expected`.
  run<Body extends Flow = never, Expected = unknown>(
    body: () => Body | Flow<NoInfer<Expected>, never, never>,
  ): [Body] extends [Flow]
    ? Block<Types, InputOf<Body>, ValueOf<Body> | EndOf<Body>>
    : Block<Types, never, Expected>;
  applyFrom<Input extends Types["accepts"], Rest extends Flow>(
    input: Input,
    rest: (value: Value<Types, Input>) => Rest,
  ): Around<Rest, EndOf<Rest>, Input>;
  all<Inputs extends Types["accepts"][]>(
    ...inputs: Inputs
  ): Block<Types, Inputs[number], { [Index in keyof Inputs]: Value<Types, Inputs[Index]> }>;
  returnFrom<Input extends Types["accepts"]>(input: Input): Flow<Value<Types, Input>, never, Input>;
}
