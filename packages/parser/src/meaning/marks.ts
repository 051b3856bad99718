// What one pass notes on a node for a later one. Marks live in `node.extra`, which even Babel's `cloneNode` copies.
import type * as t from "@babel/types";

export interface Marks {
  /** From Babel's parser: a literal's source text. */
  raw?: string;
  /** From Babel's parser: whether parentheses stand around the expression, and the offset of the first. */
  parenthesized?: boolean;
  parenStart?: number;
  /** From Babel's parser, on a program. */
  topLevelAwait?: boolean;

  /** From our parser, on a step or a block: the source text of its adverb or modifier, for messages. */
  adverbText?: string;
  modifierText?: string;

  /** From the syntax plugin: the `do` expression that holds a step's name and its body. */
  bindsStepName?: boolean;
  /** From the syntax plugin: the block that stands for the body of a context function. */
  isFunctionBody?: boolean;
  /** From the syntax plugin: what a chain of tagged templates spells for the printer, and the chain's inner links. */
  spelling?: BlockSpelling;
  isLink?: boolean;

  /** From the transform: an identifier that stands for this export of the runtime, until the file imports it. */
  runtimeExport?: string;
  /** From the transform: the `yield*` in an adverb's pausable form that stands for a call of its body. */
  callsBody?: boolean;
  /** From the transform: a generated constant, which needs no copy. */
  isOwnConstant?: boolean;
  /** From the transform: a statement that stands for no part of the source, though code inside it may. */
  isScaffolding?: boolean;
  /** From the transform: the `{ ok: true, value }` that a `return` under `Result` gives. */
  isSuccess?: boolean;
  /** From the transform: on the success at a block's end, that the types may show that nothing leads there. */
  mayBeUnreachable?: boolean;

  /** From eject: a generated read of a frozen property, such as `Result.ok`, which may run at any time. */
  isFrozenRead?: boolean;
  /** From eject: a new statement that holds the start of the statement after it. */
  opensStatement?: boolean;
  /** From eject: an `if` in a block, whose `else` must still come before the statements that follow it. */
  keepsOrder?: boolean;
  /** From eject: a variable that only hands on a step's value, so that a statement can drop it. */
  isResult?: boolean;
  /** From eject: on the conditional that a `maybe` step became, the test that its input is there. */
  ifPresent?: t.Expression;
}

export type BlockSpelling =
  | { kind: "block" | "function"; modifier: t.Expression }
  | { kind: "export"; statement: Omit<t.ExportNamedDeclaration | t.ExportDefaultDeclaration, "declaration"> }
  | { kind: "body" | "do*" | "return*" | "=*" | "of" | "var" };

interface Markable {
  extra?: object;
}

const NO_MARKS: Marks = {};

export function marksOf(node: Markable | null | undefined): Readonly<Marks> {
  return node?.extra ?? NO_MARKS;
}

/** Adds `marks` to `node`, and gives it back. */
export function marked<Node extends Markable>(node: Node, marks: Marks): Node {
  node.extra = { ...node.extra, ...marks };
  return node;
}
