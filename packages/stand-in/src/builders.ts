// How a host says what our syntax should look like in its tree.
import type { HostNode, Range } from "./nodes";

/** One step, with its parts as the host parsed them. */
export interface HostStep {
  /** Where the step's input starts, with any parentheses. */
  inputStart: number;
  /** From the operator to the end of `body`, with any parentheses. */
  range: Range;
  adverb: HostNode | null;
  colon: boolean;
  /** The function that stood in for an adverb's body. The step's name or pattern is its parameter. */
  binder: HostNode | null;
  /** The body as far as the next step. */
  body: HostNode;
}

/** Each builder gets the node that stood in for our syntax, and returns the node to take its place. */
export interface Builders {
  pipeline(standIn: HostNode, input: HostNode, steps: HostStep[]): HostNode;
  topic(standIn: HostNode): HostNode;
  /** `closure` is the function in which the statements stood. */
  contextBlock(standIn: HostNode, modifier: HostNode, closure: HostNode): HostNode;
  contextFunction(standIn: HostNode, modifier: HostNode, closure: HostNode): HostNode;
  /** Gets every other node, after its children. blocks.ts says how a block's operations look. */
  other?(node: HostNode): void;
}
